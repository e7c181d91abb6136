import type { Axis } from '../../sections/properties.ts';
import type { Section } from '../../sections/section.ts';
import type { Holes } from '../connection.ts';
import type { Bar } from '../member.ts';

/** 8.2.1.4: holes cost nothing while this much of the net area is no less than the gross. */
export const netAreaFactor = ({ fy, fu }: Bar): number => (0.9 * fu * 1.1) / (fy * 1.25);

/** The area on the tension side that holes put out of use, when k times the net area of an element counts. */
export function areaLostToHoles(section: Section, holes: Holes | undefined, k: number): number {
  if (!holes) return 0;
  const { element, elements } = section.attachment;
  const gross = section.isTube ? section.properties.A / 2 : element.width * element.t;
  const lost = Math.max(0, gross - k * Math.max(0, gross - holes.lines * holes.dh * element.t));
  return lost * (section.leg === 'flanges' ? elements / 2 : elements);
}

/** From the axis to the holes, which are taken at the extreme fibre unless they pass through a flange. */
function leverOf(section: Section, axis: Axis): number {
  const { flexure, leg, attachment, bounds, liesOnFlange, shape } = section;
  if (liesOnFlange && shape.kind === 'tee' && axis === 'z') return section.properties.centroid[1] - shape.tf / 2;
  const isThroughFlange = leg === 'flanges' && axis === 'z' && section.covers.length === 0;
  if (!isThroughFlange) return flexure.inertia(axis) / flexure.moduli(axis).Ze;
  const { top, bottom } = bounds;
  return (top - bottom - attachment.element.t) / 2;
}

/** A modulus or a moment with nothing left is kept at this, so that an interaction fails with a number. */
export const NEXT_TO_NOTHING = 1e-3;

/** What losing that area takes from the plastic and the elastic modulus, as the neutral axis moves away from it. */
export function moduliLost(section: Section, axis: Axis, lost: number): { plastic: number; elastic: number } {
  if (lost === 0) return { plastic: 0, elastic: 0 };
  const [A, I, { Ze }] = [section.properties.A, section.flexure.inertia(axis), section.flexure.moduli(axis)];
  const y = leverOf(section, axis);
  const left = Math.max(A - lost, 1e-6);
  const net = (I - (lost * y * y * A) / left) / (I / Ze + (lost * y) / left);
  return { plastic: lost * y + lost ** 2 / (4 * section.count * section.thinnest), elastic: Ze - net };
}
