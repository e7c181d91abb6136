import { attachmentOf, type Attachment } from './attachment.ts';
import { flexureOf, type Flexure } from './flexure.ts';
import { pieceOf, placedOutline, type Arrangement, type Leg, type Placement } from './placement.ts';
import type { Profile } from './profile.ts';
import { Region } from './properties.ts';
import { thicknessesOf, type Plate, type Shape } from './shapes.ts';
import { torsionOf, type Torsion } from './torsion.ts';

/** A whole cross-section with every piece in its place. The gusset lies along y, unless `liesOnFlange`. */
export class Section extends Region implements Placement {
  readonly profile: Profile;
  readonly shape: Shape;
  readonly count: number;
  readonly arrangement: Arrangement | undefined;
  readonly leg: Leg;
  readonly spacing: number;
  readonly covers: readonly Plate[];
  /** Its pieces stand apart, held by lacing, battens or cover plates, not by tacks. */
  readonly apart: boolean;
  readonly attachment: Attachment;
  readonly thickest: number;
  readonly thinnest: number;
  #piece: Region | undefined;
  #flexure: Flexure | undefined;
  #torsion: Torsion | undefined;

  constructor(placement: Placement, apart: boolean) {
    super(placedOutline(placement));
    this.profile = placement.profile;
    this.shape = placement.profile.shape;
    this.count = placement.count;
    this.arrangement = placement.arrangement;
    this.leg = placement.leg;
    this.spacing = placement.spacing;
    this.covers = placement.covers;
    this.apart = apart;
    this.attachment = attachmentOf(placement, apart);
    const thicknesses = [...thicknessesOf(this.shape), ...this.covers.map(({ t }) => t)];
    this.thickest = Math.max(...thicknesses);
    this.thinnest = Math.min(...thicknesses);
  }

  get isTube(): boolean {
    return this.shape.kind === 'chs' || this.shape.kind === 'rhs';
  }

  get torsion(): Torsion {
    return (this.#torsion ??= torsionOf(this, this.properties));
  }

  /** One piece, turned as it stands in the whole. */
  get piece(): Region {
    return (this.#piece ??= this.count === 1 && this.covers.length === 0 ? this : new Region(pieceOf(this)));
  }

  get flexure(): Flexure {
    return (this.#flexure ??= flexureOf(this, this.apart, this, this.piece));
  }

  /** A lone tee lies on its flange, and so does a section with a gusset on each: the gusset then lies along z. */
  get liesOnFlange(): boolean {
    return this.leg === 'flanges' || (this.shape.kind === 'tee' && this.count === 1);
  }
}
