import { CONNECTION_KINDS } from '../model/connection.ts';
import { ARRANGEMENTS } from '../sections/placement.ts';
import { TABLES } from '../sections/profile.ts';
import { topicsOf, type Column } from './column.ts';
import { geometryColumns } from './geometry-table.ts';
import { masonryColumns } from './masonry-table.ts';
import { choice, force, number, quantity, text, YES_NO_WORDS, yesNo } from './kinds.ts';
import { roofColumns } from './roof-table.ts';
import * as special from './special-kinds.ts';

export type { Column };

export const COLUMNS: Column[] = [];

const topic = topicsOf(COLUMNS);
const label = topic('Labels', 'label');
const counted = topic('Labels', 'member');
const span = topic('Lengths', 'member');
const load = topic('Loads', 'load');
const duty = topic('Loads', 'member');
const section = topic('Section and steel', 'member');
const strut = topic('Struts and built-up members', 'member');
const end = topic('End connection', 'member');
const splice = topic('Splices and lug angles', 'member');
const tube = topic('Tubes to IS 806', 'member');
const beam = topic('Beams and purlins', 'member');
const beamLoad = topic('Beams and purlins', 'load');
const limit = topic('Limits on the optimiser', 'member');

const memberLength = quantity('length', 50, 200_000);
const factor = number(0.5, 10);
const detail = (least: number, most: number) => quantity('length', least, most);
const moment = quantity('moment', -1e6, 1e6);
const shear = quantity('force', -1e6, 1e6);
const udl = quantity('load', -1e4, 1e4);

// prettier-ignore
export const COL = {
  member: label('member', text, 'Label, kept as typed. Rows with the same `truss` and `member` are load cases of one member, wherever they stand', 'error', 'member no, member id, member name, member mark, member number, member label, mem no, mark, mark no, label, element, element no, frame, bar, id, name, beam, s no, sl no, sr no, no'),
  truss: label('truss', text, 'The truss it belongs to', 'none', 'truss no, truss id, truss name, truss mark'),
  group: label('group', text, 'Members of a group get one section, across trusses too', 'alone', 'group name, design group, member group'),
  quantity: counted('quantity', number(1, 1e6, true), 'Number of identical members', '1', 'qty, nos, no off'),

  length: span('length_mm', memberLength, 'Between intersections', 'error', 'member length, len, l, span, c/c length, length c/c'),
  lengthBraced: span('length_between_restraints_mm', memberLength, 'Between restraints both ways', '`length_mm`', 'effective length, eff length, unbraced length, unsupported length, buckling length, leff, le, kl'),
  lengthIn: span('length_in_plane_mm', memberLength, "Between restraints in the plane of the truss. A single angle takes the longer length with its minimum radius of gyration", '`length_between_restraints_mm`', 'in plane length, in plane, lz, lx, lzz, lxx'),
  lengthOut: span('length_out_of_plane_mm', memberLength, "Between restraints out of that plane", '`length_between_restraints_mm`; if that is blank too, it is listed in `assumed` for a strut', 'out of plane length, out of plane, ly, lyy'),
  kIn: span('k_in_plane', factor, 'Effective length factor in plane', '`k`', 'kz, kx'),
  kOut: span('k_out_of_plane', factor, 'Effective length factor out of plane', '`k`', 'ky'),
  k: span('k', factor, 'Effective length factor both ways', '1', 'k factor, effective length factor'),
  inPlaneAxis: span('in_plane_axis', choice(['z', 'y'], { major: 'z', minor: 'y', zz: 'z', yy: 'y' }), "The section's axis for buckling, and for loads between the joints, in the plane of the truss. z is the major axis of an I, channel or tube, and parallel to a tee's flange", '`z`; with a gusset on a flange, the worse of the two, unless the lengths are headed `Lz` and `Ly`'),
  lengthLateral: span('length_lateral_mm', memberLength, 'Effective length against lateral torsional buckling', 'the out-of-plane length, times its factor if above 1', 'llt'),
  laterallySupported: span('laterally_supported', choice(['yes', 'no', 'both'], { ...YES_NO_WORDS, top: 'yes', bothflanges: 'both' }), 'The top flange is held sideways all along: no lateral torsional buckling, and an angle bends about its leg axis. Uplift or a negative moment frees it, unless `both` flanges are held', '`no`', 'restrained, laterally restrained'),
  loadLevel: span('load_level', choice(['top', 'centre'], { center: 'centre', bottom: 'centre', topflange: 'top' }), 'Where a downward load between the joints bears. On the `top` it makes lateral buckling worse; `centre` is at the shear centre or below', '`top`'),

  case: load('case', text, 'Name of the load case', 'named by its force', 'load case, lc, load combination, combination, combo, output case, case name'),
  tension: load('tension_kN', force(1), 'Design tension: factored for limit state, service for working stress', 'none', 'tension force, tensile force, max tension, factored tension, design tension, tens, tensn, tu, t'),
  compression: load('compression_kN', force(-1), 'Design compression, as a magnitude', 'none', 'compression force, compressive force, max compression, factored compression, design compression, comp, compn, compr, c'),
  axial: load('axial_kN', force(), 'Design force as one signed column, tension positive. Under a heading that does not say axial (`Force`, `P`, `FX`) it needs T and C or the `sign` setting', 'none', 'axial force, axial load, force, p, fx, design force, factored force, member force, factored load, design load, load, pu, n, f'),
  sense: load('sense', choice(['T', 'C'], { tension: 'T', tensile: 'T', tie: 'T', compression: 'C', compressive: 'C', comp: 'C', strut: 'C' }), 'Says whether `axial_kN` is tension or compression', 'its minus sign, or its own T or C', 'nature, nature of force, t/c, c/t, tension/compression, force type'),
  loadFactor: load('load_factor', number(1, 5), "Multiplies the row's design forces, moments and shears. For an export, 1 says that its cases are factored already", '1'),
  factored: load('factored', choice(['yes', 'by-name']), "With `by-name`, the name in `case` says whether the row's design forces are factored: `DL+LL` is not, and `DL` and `LL` are combined", '`yes` under the names in this table, or a heading that says factored; else `by-name`'),
  loadType: load('load_type', choice(['gravity', 'wind'], { earthquake: 'wind', seismic: 'wind' }), "Where this row's compression comes from; `wind` covers earthquake too", '`wind` if `case` names one; else `gravity`'),
  dead: load('dead_kN', force(), 'Unfactored, signed like `axial_kN`, and combined by the code. Not to be mixed with design forces on one member', '0', 'dead load, dl'),
  live: load('live_kN', force(), 'Unfactored live load', '0', 'live load, imposed, imposed load, ll'),
  wind: load('wind_kN', force(), 'Unfactored wind from one direction, taken as signed. `wind2_kN` to `wind20_kN` are further directions', 'none', 'wind load, wl, wind1, wind load 1, wl1, wind left'),
  earthquake: load('earthquake_kN', force(), 'Unfactored; acts both ways', 'none', 'earthquake load, seismic, el, eq'),
  momentZ: load('moment_z_kNm', moment, "Design moment about z, the major axis of an I, channel or tube. Positive compresses the top flange; an angle or a tee is taken the worse way up", '0', 'mz, design moment, major moment, moment, bending moment'),
  momentY: load('moment_y_kNm', moment, 'Design moment about the other axis', '0', 'my, minor moment'),
  momentAt: load('moment_at', choice(['end', 'span'], { ends: 'end', midspan: 'span' }), 'At the `end`, the two moments load the end connection as well as the member', '`end`; `span` where `use` says beam or purlin'),
  momentSign: load('moment_sign', choice(['signed', 'either']), 'With `either`, a moment about the major axis may compress either flange, as in an envelope', '`signed`'),
  shear: load('shear_kN', shear, 'Design shear that goes with `moment_z_kNm`', '0', 'shear force, design shear, v'),
  shearMinor: load('shear_minor_kN', shear, 'Design shear that goes with `moment_y_kNm`', '0', 'minor shear'),
  torsion: load('torsion_kNm', moment, 'Torque. More than a slight one makes the member an `ERROR`, as no rule here covers it', '0', 'torque, mx'),
  udl: load('udl_kN_per_m', udl, 'Design load along the member, in plane, on a simple span; vertical on a purlin. It adds to the moment and the shear', '0', 'uniform load'),
  pointLoad: load('point_load_kN', shear, 'Design load at midspan, likewise', '0', 'concentrated load'),
  deadUdl: load('dead_udl_kN_per_m', udl, 'Unfactored dead load along the member, combined by the code together with `dead_kN` and the rest', '0', 'udl dead'),
  liveUdl: load('live_udl_kN_per_m', udl, 'Unfactored live load, likewise', '0', 'udl live, imposed udl'),
  unfactoredWindUdl: load('unfactored_wind_udl_kN_per_m', udl, 'Unfactored wind, square to the roof and negative for uplift. It goes with the wind forces on its row, or with every wind if the row has none', '0'),
  deadPoint: load('dead_point_load_kN', shear, 'Unfactored dead load at midspan', '0'),
  livePoint: load('live_point_load_kN', shear, 'Unfactored live load at midspan', '0'),
  momentAxes: duty('moment_axes', choice(['legs', 'principal']), 'For a single angle: with `principal`, the two moments are about its major and its minor principal axis', '`legs`'),
  reversal: duty('reversal', choice(['none', 'wind', 'other'], { no: 'none', earthquake: 'wind' }), 'For a tie with no compression given: sets the slenderness limit to 400, 350 or 180', '`none`'),
  pretensioned: duty('pretensioned', yesNo, 'A pretensioned tie has no slenderness limit', '`no`'),

  section: section('section', text, 'Such as `ISA 75x50x8`, `2 ISA 75x50x8`, `ISMC 250` or `50 NB M`; see [sections](sections.md)', 'designed', 'size, section size, section name, section provided, member size, designation, profile'),
  family: section('family', special.families, 'What the optimiser may pick from', 'that of `section`; else `angle|double-angle`, but `beam`, `channel` for a purlin, `flat` for a splice and `chs` under IS 806', 'section family'),
  leg: section('connected_leg', choice(['long', 'short', 'flanges'], { web: 'long', flange: 'flanges', longer: 'long', shorter: 'short', longleg: 'long', shortleg: 'short' }), 'The leg of an angle that lies on the gusset; `flanges` gives a channel or an I a gusset on each flange', '`long`, or the web; a proposal may use either leg'),
  tables: section('tables', choice(TABLES, { is808: 'IS808:2021', sp61964: 'SP6' }), 'One name can mean different sections in the two', '`IS808:2021`'),
  steel: section('steel', special.steel, 'Grade; fy follows the thickest element', '`E250`; tubes `YSt210`', 'steel grade, grade, material'),
  fy: section('fy_MPa', quantity('stress', 150, 1000), "In place of the grade's, at any thickness", 'by grade', 'yield stress, yield strength'),
  fu: section('fu_MPa', quantity('stress', 250, 1300), "In place of the grade's", 'by grade', 'ultimate stress, ultimate strength'),
  tubeFinish: section('tube_finish', choice(['cold-formed', 'hot-finished'], { cold: 'cold-formed', erw: 'cold-formed', hot: 'hot-finished', hotrolled: 'hot-finished' }), 'A hot finished tube buckles on curve a, and any other on curve b', '`cold-formed`'),
  code: section('code', special.code, 'The standard to check to. `IS1905` makes the row [masonry](masonry.md)', '`IS800:2007`', 'design code'),
  skipChecks: section('skip_checks', special.borrowedChecks, '[Borrowed checks](checks.md#borrowed-checks) to switch off. Each is then listed in `unchecked`', '`none`'),

  arrangement: strut('arrangement', choice(ARRANGEMENTS, { backtoback: 'opposite', toetotoe: 'face-to-face', sameface: 'same-side' }), 'Of two sections, or (`cruciform`, `box`) of four angles', '`opposite`; four angles `cruciform`'),
  spacing: strut('spacing_mm', detail(0, 3000), 'Between the backs of the pieces (web centres of two I sections). Over 40, or face to face, they are laced and each has a gusset', 'the gusset between them; 0 on the same side'),
  covers: strut('cover_plates', special.coverPlates, 'Width x thickness, on beams and channels', 'none', 'cover plate'),
  tacked: strut('tacked', choice(['yes', 'no', 'opposite', 'same-side'], YES_NO_WORDS), 'Whether the pieces are tied together. For a cruciform, also which pairs are', '`yes`'),
  tackSpacing: strut('tack_spacing_mm', detail(20, 20_000), 'Between tack connections', 'designed'),
  lacing: strut('lacing', choice(['single', 'double', 'battens'], { battened: 'battens', batten: 'battens', laced: 'single' }), 'What joins pieces that stand apart. Its bars or plates are sized, not given', 'single, or double if needed'),
  lacingSpacing: strut('lacing_spacing_mm', detail(20, 20_000), 'Between battens, or between the joints of the lacing along one piece', 'the widest that the code allows', 'batten spacing'),
  loading: strut('loading', choice(['leg', 'concentric']), 'How a strut on one face of the gusset takes its load. Through its `leg`, web or flange, a channel, tee, I or flat is bent by the offset', '`leg`; `concentric` with no connection'),
  restraint: strut('restraint', choice(['hinged', 'fixed'], { pinned: 'hinged' }), "The gusset's hold on such a strut", '`hinged`, or `fixed` where that is worse'),
  strutMethod: strut('strut_method', choice(['table-12', 'kf']), 'For a single angle loaded through one leg', '`table-12`'),

  connection: end('connection', choice(CONNECTION_KINDS, { bolt: 'bolted', weld: 'welded', rivet: 'riveted', rivetted: 'riveted', hsfg: 'friction', continuous: 'none' }), '`none` is continuous through its joints; any holes given are still deducted', '`bolted`, or `welded` if only welds are given; tubes `welded`; rods `threaded`', 'connection type, end connection'),
  bolt: end('bolt', special.boltSize, "Also a rivet's nominal size", 'designed', 'bolt size, bolt dia, bolt diameter, bolt mm, bolt dia mm, bolt size mm, bolt diameter mm, dia of bolt, dia of bolts, dia of bolt mm, rivet, rivet size'),
  boltClass: end('bolt_class', special.boltClass, 'Property class', '`4.6`; friction `8.8`', 'bolt grade'),
  slipFactor: end('slip_factor', number(0.05, 0.55), 'Of friction bolts, with no slip at ultimate load', '0.2'),
  bolts: end('bolts', number(1, 100, true), 'Fasteners in one line along the force', 'designed', 'no of bolts, no of bolt, nos of bolts, nos of bolt, bolts nos, bolt nos, number of bolts, bolts per line, rivets'),
  boltLines: end('bolt_lines', number(1, special.MOST_LINES, true), 'Lines in each connected leg or web', '1', 'lines, no of lines'),
  pitch: end('pitch_mm', detail(10, 2000), 'Along the force', 'designed', 'bolt pitch'),
  end: end('end_mm', detail(5, 2000), 'From the last fastener to the cut end', 'designed', 'end distance'),
  gauge: end('gauge_mm', detail(5, 2000), "From the heel (a flat's edge, a tee's centre) to the first line", 'designed', 'gauge distance, back mark'),
  lineSpacing: end('line_spacing_mm', detail(10, 2000), 'Between lines', 'designed'),
  holes: end('holes', special.holes, "Any pattern in a flat: x along the force, growing toward the member's end; y from one edge", 'none'),
  hole: end('hole_mm', detail(11, 60), 'Diameter of the holes', 'Table 19', 'hole dia, hole diameter'),
  punched: end('punched', yesNo, 'Punched holes are deducted 2 mm larger', '`no`'),
  edges: end('edges', choice(['sheared', 'machined'], { rolled: 'machined', sawn: 'machined' }), 'Of the cut end', '`machined`'),
  threads: end('threads_in_shear', choice(['yes', 'one', 'no'], YES_NO_WORDS), 'Threads in every, one or no shear plane', '`yes`'),
  staggered: end('staggered', yesNo, 'IS 800:1984, held by the flanges: their lines alternate, so a path meets half the holes', '`no`'),
  driven: end('driven', choice(['power', 'hand']), 'Rivets', '`power`'),
  weldStress: end('weld_stress_MPa', quantity('stress', 50, 110), 'On the throat, under IS 800:1984 or IS 806', '108; IS 806 88.3'),
  weld: end('weld_mm', detail(2, 50), 'Fillet size', 'designed', 'weld size, fillet, fillet size'),
  weldLength: end('weld_length_mm', detail(5, 10_000), 'Effective length of each side weld', 'designed, balanced about the centroid'),
  heelWeld: end('heel_weld_mm', detail(0, 10_000), 'Effective length along the heel', '`weld_length_mm`'),
  toeWeld: end('toe_weld_mm', detail(0, 10_000), 'Effective length along the toe', '`weld_length_mm`'),
  endWeld: end('end_weld_mm', detail(0, 5000), 'Effective length across the end', 'none'),
  fabrication: end('fabrication', choice(['shop', 'site'], { field: 'site' }), 'Where the welds are made or the rivets driven', '`shop`'),
  slotted: end('slotted', yesNo, 'A tube slotted over a gusset, with shear lag, and not welded all round', '`no`, unless weld lengths are given'),
  gusset: end('gusset_mm', detail(3, 200), 'Thickness of the gusset', 'designed, from 8', 'gusset thickness, gusset thk, gusset plate'),
  gussetSteel: end('gusset_steel', special.plateSteel, "Grade of the gusset, or of a splice's covers", "the member's; `E250` for a tube", 'gusset grade'),
  gussetFree: end('gusset_free_mm', detail(1, 5000), 'Length over which the gusset is free to buckle, or to bend under a shear across it: from the end of the connection to the next member, along the force', '100, listed in `assumed`', 'gusset free length'),
  gussetK: end('gusset_k', factor, 'Effective length factor on it', '1.2'),

  joint: splice('joint', choice(['gusset', 'lap', 'single-cover', 'double-cover'], { doublecoverbutt: 'double-cover', singlecoverbutt: 'single-cover' }), 'Makes the row a tension splice. `bolts` counts one side of a butt joint, and the length may be blank', '`gusset`', 'splice, joint type'),
  cover: splice('cover_mm', detail(3, 200), 'Thickness of each cover, which is as wide as the plate', 'designed, from 6', 'cover thickness'),
  otherPlate: splice('other_plate_mm', detail(3, 200), 'Thickness of the plate joined to. In a butt joint it is the thicker, and the difference is packed', "the section's"),
  lug: splice('lug', text, 'A lug angle such as `ISA 65x65x6`, or `design`', '`none`', 'lug angle'),
  lugToGusset: splice('lug_gusset_bolts', number(1, 100, true), 'Fasteners from each lug to the gusset', 'designed'),
  lugToMember: splice('lug_member_bolts', number(1, 100, true), 'Fasteners from each lug to the member', 'designed'),

  exposure: tube('exposure', choice(['exposed', 'sheltered', 'inaccessible']), 'Sets the minimum wall thickness', '`sheltered`'),
  paint: tube('paint', choice(['primer', 'zinc']), '`zinc` is a zinc primer and two coats, which allows a thinner wall', '`primer`'),
  mainTube: tube('main_tube_mm', detail(10, 5000), 'Outside diameter of the tube that a round branch is welded to, under any code', 'a flat plate'),
  branchAngle: tube('branch_angle_deg', quantity('angle', 10, 90), 'Between branch and main tube', '90'),

  use: beam('use', choice(['truss', 'beam', 'purlin']), 'A beam or purlin is also checked for deflection and bearing, and has no end connection unless one is given', '`purlin` with a roof slope or sag rods; `beam` with a bearing, a deflection ratio or a service load; else `truss`'),
  slope: beam('roof_slope_deg', quantity('angle', 0, 90), "Vertical loads are resolved by it onto the purlin's two axes", '0'),
  sagRods: beam('sag_rods', number(0, 10, true), 'In each span; they shorten it for bending down the slope', '0'),
  heldDownSlope: beam('held_down_slope', yesNo, 'The sheeting is stiff in its own plane and fixed to hold the purlin, so its deflection down the slope is not checked', '`no`'),
  windUdl: beamLoad('wind_udl_kN_per_m', udl, "Design wind load square to the roof, negative for uplift. A row in which it opposes `udl_kN_per_m` is checked without it too.", '0'),
  serviceUdl: beamLoad('service_udl_kN_per_m', udl, 'Load for deflection, square to the roof', 'the design load over 1.5, with any `moment_z_kNm` as a uniform load'),
  servicePoint: beamLoad('service_point_load_kN', shear, 'Load at midspan for deflection', '`point_load_kN` over 1.5'),
  selfWeight: beam('self_weight', yesNo, "Adds 1.5 times the section's weight to the design load, or 0.9 times against an uplift. In a truss that is analysed, the member's weight joins the dead load", '`yes`'),
  bearing: beam('bearing_mm', detail(0, 2000), 'Stiff length of bearing at a support and under a point load', '0 for a beam; a purlin hangs on cleats', 'bearing length'),
  building: beam('building', choice(['industrial', 'other']), "With `cladding`, picks a beam's limit from Table 6", '`other`'),
  cladding: beam('cladding', choice(['elastic', 'brittle']), 'Or finish', '`elastic`'),
  deflectionRatio: beam('deflection_ratio', number(50, 5000), 'Span over the maximum deflection, in place of Table 6', 'Table 6'),

  target: limit('target_utilisation', number(0.05, 1), 'The highest utilisation that a proposal may have', '1'),
  maxBolts: limit('max_bolts', number(2, 100, true), 'In one designed line', '12'),
  minThickness: limit('min_thickness_mm', detail(0, 100), "Of a proposal's thinnest element", 'none'),
  minLeg: limit('min_leg_mm', detail(0, 300), "Of a proposed angle's shorter leg", 'none'),
  stock: limit('stock', special.names, 'The sections that can be had. One listed singly can be paired', 'the whole tables'),
  detailing: limit('detailing', choice(['uniform', 'free']), 'With `uniform`, the blank connections of a truss have [one gusset, one bolt class and two bolt sizes at most](joints.md#uniform-details). With `free`, each member has its own, and no gusset is designed whole', '`uniform` in a named truss, or a plane one with nodes; else `free`'),
  boltSizes: limit('bolt_sizes', special.boltSizes, 'The sizes that a blank `bolt` may have', '`M12|M16|M20|M24`'),
  maxSections: limit('max_sections', number(1, 1000, true), 'The most different sections in one truss. Members with no `group` are grouped to suit', 'no limit'),
} as const;

export const GEO = geometryColumns(topic);
export const GEOMETRY: readonly Column[] = Object.values(GEO);

export const MAS = masonryColumns(topic);
export const MASONRY: readonly Column[] = Object.values(MAS);

export const ROOF = roofColumns(topic);
export const ROOF_COLUMNS: readonly Column[] = Object.values(ROOF);

const furtherWind = topic('', 'load');

export const WINDS: readonly Column<number>[] = [
  COL.wind,
  ...Array.from({ length: 19 }, (_, i) =>
    furtherWind(`wind${i + 2}_kN`, force(), '', '', `wind load ${i + 2}, wl${i + 2}${i === 0 ? ', wind right' : ''}`),
  ),
];

export const DESIGN_FORCES: readonly Column[] = [COL.tension, COL.compression, COL.axial];
export const UNFACTORED_FORCES: readonly Column<number>[] = [COL.dead, COL.live, COL.earthquake, ...WINDS];
export const UNFACTORED_SPAN_LOADS = [COL.deadUdl, COL.liveUdl, COL.unfactoredWindUdl, COL.deadPoint, COL.livePoint];
export const UNFACTORED_LOADS: readonly Column[] = [...UNFACTORED_FORCES, ...UNFACTORED_SPAN_LOADS];

/** Headings for the axial force that do not say which way is positive. */
export const UNSIGNED_HEADINGS = COL.axial.aliases.filter((alias) => !alias.startsWith('axial'));

/** The columns that hold a force or a moment. */
export const FORCE_COLUMNS: readonly Column[] = COLUMNS.filter(
  (column) => column.role === 'load' && column.kind.dimension && !MASONRY.includes(column),
);
