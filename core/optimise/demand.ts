import { tensionNeeded } from '../check/bending.ts';
import { gussetsFit, STUB } from '../check/detailing.ts';
import { casesAtEnds, forceOnJoining, leastForceOnBolts } from '../check/end-moments.ts';
import { endChecks, endStrength, gussetChecks, leastForcesOf, netCapacity, type LeastForces } from '../check/ends.ts';
import type { CodedBar } from '../codes/code.ts';
import { connectionKind, jointLength, type Bolted, type Fastener, type Welded } from '../model/connection.ts';
import { endForce } from '../model/loads.ts';
import { meets, passes, resultOf, within } from '../model/working.ts';
import { Memo } from '../sections/memo.ts';

type Joint = Bolted | Welded;

function isLengthGiven({ member: { end }, section }: CodedBar): boolean {
  return (
    (connectionKind(end, section) === 'welded' ? (end.heelWeld ?? end.toeWeld) : (end.rows ?? end.holes)) !== undefined
  );
}

/** What a connection must do for one bar. `accepts` decides; the other tests are bounds that it implies. */
export class Demand {
  readonly bar: CodedBar;
  /** A joint whose length is designed leaves half the member for the one at its other end. */
  readonly longest: number;
  readonly #target: number;
  readonly #ease: (Td: number) => number;
  readonly #least: LeastForces;
  /** The capacity in rupture and block shear that the member needs, before holes weaken it in bending. */
  readonly #Td: number;
  readonly #TdWithHoles = new Memo<Fastener, number>();
  /** What the fasteners or welds must carry whatever their layout. */
  readonly #force: number;

  /** `ease` turns the tension capacity needed into that to design for. */
  constructor(bar: CodedBar, target: number, ease = (Td: number) => Td) {
    const { end } = bar.member.loads;
    this.bar = bar;
    this.longest = isLengthGiven(bar) || bar.member.length === 0 ? Infinity : Math.max(bar.member.length / 2, STUB);
    this.#target = target;
    this.#ease = ease;
    this.#least = leastForcesOf(bar);
    const [tie = 0, strut = 0] = this.#least.map((one) => one?.result);
    this.#Td = Math.max(ease(tensionNeeded(bar, target)), tie);
    this.#force = Math.max(end ? endForce(end) / target : 0, tie, strut);
  }

  /** The member's capacity at this joint, or NaN if that is too little. */
  #net(joint: Joint): number {
    const { code, loads } = this.bar.member;
    if (!loads.tension) return Infinity;
    const withHoles =
      joint.kind === 'bolted' && loads.hasEndMoment
        ? this.#TdWithHoles.get(joint.fastener, () => this.#ease(tensionNeeded(this.bar, this.#target, joint)))
        : 0;
    const Td = Math.max(this.#Td, withHoles);
    const net = code.netTension(this.bar, joint);
    const tears = net.borrowed && !within(this.#ease(loads.tension.N / this.#target) / net.borrowed.result);
    return !tears && (Td === 0 || within(Td / netCapacity(net))) ? netCapacity(net) : NaN;
  }

  memberHolds(joint: Joint): boolean {
    return !Number.isNaN(this.#net(joint));
  }

  shearHolds(bolts: Bolted): boolean {
    return within(this.#force / this.bar.member.code.fastenerShear(this.bar, bolts).result);
  }

  /** The fasteners under the end moments, which the end distance does not help. */
  momentHolds(bolts: Bolted): boolean {
    const { bar } = this;
    const { code } = bar.member;
    const cases = casesAtEnds(bar, bolts);
    if (cases.length === 0) return true;
    const capacity = Math.min(code.fastenerShear(bar, bolts).result, code.bearing(bar, bolts).result);
    return cases.every((one) => within(forceOnJoining(bar, bolts, one).result / capacity, this.#target));
  }

  #mightTakeMoments(bolts: Bolted, bearing: number): boolean {
    const { bar } = this;
    const { code } = bar.member;
    const cases = casesAtEnds(bar, bolts);
    if (cases.length === 0) return true;
    const capacity = Math.min(bearing, code.fastenerShear(bar, { ...bolts, length: 0 }).result);
    return cases.every((one) => within(leastForceOnBolts(bar, bolts, one) / capacity, this.#target));
  }

  /** Everything that a longer joint can only help. */
  lengthHolds(joint: Joint): boolean {
    const { bar } = this;
    const { code } = bar.member;
    const joining = (joint.kind === 'bolted' ? code.bearing(bar, joint) : code.welds(bar, joint)).result;
    if (!within(this.#force / joining) || !gussetsFit(bar, joint).every(passes)) return false;
    if (joint.kind === 'bolted' && !this.#mightTakeMoments(joint, joining)) return false;
    if (joint.kind === 'welded' && joint.allRound) return this.memberHolds(joint);
    const gusset = code.gusset(bar, joint);
    const [tie, strut] = this.#least;
    return (
      within(this.#force / resultOf(gusset.spread)) &&
      within((tie?.result ?? 0) / Math.min(resultOf(gusset.rupture), resultOf(gusset.tearOut))) &&
      within((strut?.result ?? 0) / resultOf(gusset.buckling)) &&
      gussetChecks(bar, joint, gusset).every((check) => meets(check, this.#target)) &&
      this.memberHolds(joint)
    );
  }

  accepts(joint: Joint): boolean {
    const { bar } = this;
    if (jointLength(joint) > this.longest || !gussetsFit(bar, joint).every(passes)) return false;
    const net = this.#net(joint);
    if (Number.isNaN(net)) return false;
    const checks = endChecks(bar, joint, endStrength(bar, joint), this.#least, net);
    return checks.every((check) => meets(check, this.#target));
  }
}
