import { MemberError } from '../../columns/errors.ts';
import { COL } from '../../columns/table.ts';
import type { EndSpec } from '../../model/connection.ts';
import type { NamedSection } from '../../sections/names.ts';
import type { Values } from './values.ts';

const BOLT_COLUMNS = [
  COL.bolt,
  COL.bolts,
  COL.boltLines,
  COL.pitch,
  COL.end,
  COL.gauge,
  COL.lineSpacing,
  COL.holes,
  COL.hole,
];

function validate(spec: EndSpec): void {
  const { kind, d, hole, holes, boltClass, rows, lines, pitch, gauge } = spec;
  if (hole !== undefined && hole <= (d ?? (kind === 'none' ? 0 : 12))) {
    throw new MemberError(
      COL.hole.name,
      `A ${hole} mm hole does not clear an M${d ?? 12} bolt. Enlarge it, or blank it`,
    );
  }
  if (kind === 'friction' && Number(boltClass) < 8.8) {
    throw new MemberError(COL.boltClass.name, 'Friction grip needs high strength bolts. Use class 8.8 or above');
  }
  if (holes && (rows ?? lines ?? pitch ?? gauge) !== undefined) {
    throw new MemberError(
      COL.holes.name,
      'The pattern is given twice. Blank either holes, or bolts, bolt_lines, pitch_mm and gauge_mm',
    );
  }
  if (kind === 'none' && (holes ?? rows ?? lines) !== undefined && (d ?? hole) === undefined) {
    throw new MemberError(COL.hole.name, 'The holes to deduct have no size. Give hole_mm or bolt');
  }
  if (spec.lineSpacing !== undefined && lines === undefined && !holes) {
    throw new MemberError(
      COL.boltLines.name,
      'The lines have a spacing but no number. Give it, or blank line_spacing_mm',
    );
  }
  if (spec.heelWeld === 0 && spec.toeWeld === 0 && !spec.endWeld) {
    throw new MemberError(
      COL.heelWeld.name,
      'Every weld has no length. Give a length, or blank them to have them designed',
    );
  }
}

function lugOf(values: Values, read: (name: string) => NamedSection): EndSpec['lug'] {
  const [name = 'none', toGusset, toMember] = [
    values.get(COL.lug),
    values.get(COL.lugToGusset),
    values.get(COL.lugToMember),
  ];
  if (!values.has(COL.lug) && (toGusset ?? toMember) !== undefined)
    throw new MemberError(COL.lug.name, "A lug's fasteners are given, but no lug. Name its angle, or write design");
  if (/^(none|no)$/i.test(name)) return undefined;
  const named = /^(design|designed|yes)$/i.test(name) ? undefined : read(name);
  if (named && (named.count > 1 || named.profile.shape.kind !== 'angle'))
    throw new MemberError(COL.lug.name, 'A lug is one angle. Name it like ISA 65x65x6');
  return { profile: named?.profile, toGusset, toMember, target: values.get(COL.target) ?? 1 };
}

/** A beam has no end connection unless something of one is given. `readLug` reads a lug's name. */
export function endSpecOf(values: Values, isBeam: boolean, readLug: (name: string) => NamedSection): EndSpec {
  const joint = values.get(COL.joint) ?? 'gusset';
  if (joint === 'gusset' && (values.has(COL.cover) || values.has(COL.otherPlate))) {
    throw new MemberError(
      COL.joint.name,
      'Covers or another plate are given, but no splice. Say lap, single-cover or double-cover',
    );
  }
  const sideWeld = values.get(COL.weldLength);
  const heelWeld = values.get(COL.heelWeld) ?? sideWeld;
  const toeWeld = values.get(COL.toeWeld) ?? sideWeld;
  const hasWelds = (values.get(COL.weld) ?? heelWeld ?? toeWeld ?? values.get(COL.endWeld)) !== undefined;
  const implied =
    (hasWelds || isBeam) && !BOLT_COLUMNS.some((column) => values.has(column))
      ? hasWelds
        ? 'welded'
        : 'none'
      : undefined;
  const spec: EndSpec = {
    kind: values.get(COL.connection) ?? implied,
    gusset: values.get(joint === 'gusset' ? COL.gusset : COL.cover),
    gussetSteel: values.get(COL.gussetSteel),
    gussetFree: values.get(COL.gussetFree) ?? 100,
    gussetK: values.get(COL.gussetK) ?? 1.2,
    d: values.get(COL.bolt),
    sizes: values.get(COL.boltSizes),
    details: undefined,
    inTruss: undefined,
    boltClass: values.get(COL.boltClass),
    slipFactor: values.get(COL.slipFactor) ?? 0.2,
    threads: values.get(COL.threads) ?? 'yes',
    hole: values.get(COL.hole),
    punched: values.get(COL.punched) === 'yes',
    shearedEnd: values.get(COL.edges) === 'sheared',
    rows: values.get(COL.bolts),
    lines: values.get(COL.boltLines),
    pitch: values.get(COL.pitch),
    end: values.get(COL.end),
    gauge: values.get(COL.gauge),
    lineSpacing: values.get(COL.lineSpacing),
    holes: values.get(COL.holes),
    weld: values.get(COL.weld),
    heelWeld,
    toeWeld,
    endWeld: values.get(COL.endWeld),
    site: values.get(COL.fabrication) === 'site',
    slotted: (values.get(COL.slotted) ?? ((heelWeld ?? toeWeld) === undefined ? 'no' : 'yes')) === 'yes',
    staggered: values.get(COL.staggered) === 'yes',
    handDriven: values.get(COL.driven) === 'hand',
    weldStress: values.get(COL.weldStress),
    mainTube: values.get(COL.mainTube),
    branchAngle: values.get(COL.branchAngle),
    splice: joint === 'gusset' ? undefined : { kind: joint, otherPlate: values.get(COL.otherPlate) },
    lug: lugOf(values, readLug),
  };
  validate(spec);
  return spec;
}
