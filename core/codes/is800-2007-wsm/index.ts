import { UNFACTORED } from '../../model/loads.ts';
import { gussetUltimate, gussetYield, type Bar } from '../../model/member.ts';
import type { Working } from '../../model/working.ts';
import { scaling } from '../borrow.ts';
import type { DesignCode } from '../code.ts';
import { bendingOn } from '../is800-2007/combined.ts';
import { gm0, gmb, gmwOf } from '../is800-2007/factors.ts';
import { IS800_2007 as limitState } from '../is800-2007/index.ts';
import { equivalentStress, PERMISSIBLE } from './bending.ts';

const permissible = (clause: string, remark: string) => scaling(remark, () => ({ clause }));

const onYield = permissible('11.2.1', '0.6 fy on the gross area');
const onRupture = permissible('11.2.1', '0.69 of the limit state strength');
const onBuckling = permissible('11.3.1', '0.6 fcd');
const onFasteners = permissible('11.6.2', '0.6 of the nominal strength');
const onWelds = permissible('11.6.3', 'the lesser of 0.4 fy and 0.6 of the nominal stress, on the throat');

const yielding = (source: Working) => onYield(source, 0.6 * gm0);
const tearing = (source: Working | undefined) => source && onRupture(source, 0.69);

/** The permissible stress on a weld's throat over its limit state design stress. */
const weldShare = ({ member }: Bar, fy: number, fu: number) =>
  gmwOf(member.end.site) * Math.min(0.6, (0.4 * fy * Math.sqrt(3)) / fu);

/** Section 11 takes its permissible stresses from the limit state strengths. No increase is taken for wind. */
export const IS800_2007_WSM: DesignCode = {
  ...limitState,
  name: 'IS800:2007-WSM',
  title: 'IS 800:2007 Section 11, working stress method',
  loadFactors: UNFACTORED,
  beams: undefined,
  stresses: {
    strut: (KLr, fy) => onBuckling(limitState.stresses.strut(KLr, fy), 0.6),
    direct: (fy) => 0.6 * fy,
    bending: (fy) => 0.66 * fy,
    shear: (fy) => 0.4 * fy,
    weld: (bar) => weldShare(bar, bar.fy, bar.fu) * limitState.stresses.weld(bar),
  },
  highestStress: (fy) => 0.6 * fy,
  grossTension: (bar) => yielding(limitState.grossTension(bar)),
  netTension(bar, connection) {
    const net = limitState.netTension(bar, connection);
    return { ...net, rupture: tearing(net.rupture), blockShear: tearing(net.blockShear) };
  },
  compression(bar, ends) {
    const strut = limitState.compression(bar, ends);
    const [z, y] = [
      { ...strut.z, Pd: 0.6 * strut.z.Pd },
      { ...strut.y, Pd: 0.6 * strut.y.Pd },
    ];
    return { ...strut, working: onBuckling(strut.working, 0.6), fcd: 0.6 * strut.fcd, z, y };
  },
  bending(bar, loadCase, axial) {
    const found = bendingOn(PERMISSIBLE, bar, loadCase, axial);
    return { ...found, checks: [...found.checks, ...equivalentStress(bar, loadCase)] };
  },
  fastenerShear: (bar, bolts) => onFasteners(limitState.fastenerShear(bar, bolts), 0.6 * gmb),
  bearing: (bar, bolts) => onFasteners(limitState.bearing(bar, bolts), 0.6 * gmb),
  welds(bar, welds) {
    const [fy, fu] = [Math.min(bar.fy, gussetYield(bar, welds.gusset)), Math.min(bar.fu, gussetUltimate(bar))];
    return onWelds(limitState.welds(bar, welds), weldShare(bar, fy, fu));
  },
  gusset(bar, connection) {
    const { spread, rupture, tearOut, buckling } = limitState.gusset(bar, connection);
    return { spread: spread && yielding(spread), rupture: tearing(rupture), tearOut: tearing(tearOut), buckling };
  },
};
