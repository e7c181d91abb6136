import { coverLoads, coverPlateFindings, coverSideFindings } from '../../check/joint/cover.ts';
import { failuresIn, type Gusseted } from '../../check/joint/joint.ts';
import { seatedGauge } from '../../codes/borrowed/seating.ts';
import type { CodedBar } from '../../codes/code.ts';
import { ceil5 } from '../../codes/limit.ts';
import { standardPitch } from '../../model/bolts.ts';
import { boltGrid, type Bolted } from '../../model/connection.ts';
import type { JointCase } from '../../model/joint/cases.ts';
import type { Cover, CoverSide } from '../../model/joint/gusseted.ts';
import type { LaidStrip } from '../../model/joint/strip.ts';
import { entry } from '../../model/truss/structure.ts';
import { standardGauge } from '../../sections/tables/gauges.ts';
import { COVERS } from '../limits.ts';

const MOST_ROWS = 12;

/** Two bolts in an outstanding leg: of the member's own size, or else of its truss's other. */
function boltsIn({ member, section }: CodedBar, own: Bolted): Bolted | undefined {
  const { code, end } = member;
  const { w, heelRoot } = section.attachment.element;
  const gauge =
    w === section.attachment.element.width && own.lines === 1
      ? own.gauge
      : (end.details?.gauges?.[w] ?? standardGauge(w, 1) ?? 0);
  const others = (end.details?.sizes ?? [])
    .filter((d) => d < own.fastener.d)
    .map((d) => code.fastener({ ...end, hole: undefined, boltClass: own.fastener.grade }, own.fastener.type, d));
  const fastener = [own.fastener, ...others].find(
    (one) => gauge >= seatedGauge(section, heelRoot, one) && w - gauge >= 1.5 * one.d0,
  );
  if (!fastener) return undefined;
  const { d, d0 } = fastener;
  const pitch = fastener === own.fastener && own.rows > 1 ? own.pitch : (end.details?.pitches?.[d] ?? standardPitch(d));
  return boltGrid(own.gusset, fastener, 2, 1, pitch, ceil5(1.7 * d0), gauge, 0);
}

/** For bolted angles. Its bolts stand midway between those in the gusset. Undefined where none fits an outstanding leg. */
export function designCover(
  joint: Pick<Gusseted, 'ends' | 'steel' | 'isBraced'>,
  ends: readonly LaidStrip[],
  cases: readonly JointCase[],
  target: number,
): Cover | undefined {
  const chords = [0, 1].flatMap((at) => {
    const [{ bar }, end] = [entry(joint.ends, at).verdict, entry(ends, at)];
    const bolts = bar.section.shape.kind === 'angle' && end.fastening.kind === 'bolted' && boltsIn(bar, end.fastening);
    return bolts ? { bar, end, bolts } : [];
  });
  const [a, b] = chords;
  if (!a || a.bar.section.count !== b?.bar.section.count) return undefined;
  const offset = Math.max(a.end.heel, b.end.heel);
  const loads = coverLoads(joint, cases);
  const widthOf = ({ bar: { section }, bolts }: typeof a) => {
    const leg = Math.max(
      section.attachment.element.w,
      bolts.gauge + Math.ceil((section.count > 1 ? 1.5 : 1.7) * bolts.fastener.d0),
    );
    return section.count > 1 ? 2 * leg + section.spacing : leg;
  };
  const width = ceil5(Math.max(widthOf(a), widthOf(b)));
  const legs = Math.max(...chords.map(({ bar }) => bar.section.thickest));
  let cover: Cover | undefined;
  for (const t of COVERS.filter((one) => one >= Math.max(legs, joint.steel.t))) {
    const sideOf = ({ end, bolts }: typeof a, at: number): CoverSide => {
      const { fastener, pitch, gauge } = bolts;
      const pack = Math.round(offset - end.heel);
      for (let rows = 2; ; rows++) {
        const fastening = boltGrid(t, fastener, rows, 1, pitch, bolts.end, gauge, 0);
        const side = { fastening, pack, reach: end.first + ceil5(pitch / 2) + fastening.length + bolts.end };
        if (rows === MOST_ROWS || failuresIn(coverSideFindings(joint, at, side, t, loads), target).length === 0)
          return side;
      }
    };
    cover = { t, width, offset, sides: [sideOf(a, 0), sideOf(b, 1)] };
    if (failuresIn(coverPlateFindings(joint, cover, loads), target).length === 0) break;
  }
  return cover;
}
