import { FORMS } from '../model/roof/roof.ts';
import type { Topic } from './column.ts';
import * as kinds from './geometry-kinds.ts';
import { choice, number, quantity, text, yesNo } from './kinds.ts';

/** The columns that have their meaning only in a run with node coordinates. */
export function geometryColumns(topic: Topic) {
  const node = topic('Nodes', 'node');
  const link = topic('Members of a truss with nodes', 'member');
  const action = topic('Loads on a truss with nodes', 'action');
  const whole = topic('Joints of a truss with nodes', 'member');
  const model = topic('Stiffness as modelled', 'member');

  const place = quantity('length', -1e10, 1e10);
  const [force, moment, udl] = [
    quantity('force', -1e6, 1e6),
    quantity('moment', -1e6, 1e6),
    quantity('load', -1e4, 1e4),
  ];
  const [along, move, share] = [quantity('length', 0, 1e6), quantity('length', -1000, 1000), number(-100, 100)];
  const inertia = number(0, 1e16);
  const modulus = quantity('stress', 1e-3, 1e12);

  // prettier-ignore
  return {
    node: node('node', text, 'Label. A row with this and no `member` is a node; further rows of it add loads', 'not a node', 'node no, node id, node name, node number, node label, nodes, joint no, joint id, joint name, jt'),
    x: node('x_mm', place, 'Place of the node', 'error', 'x coordinate, x coord, coordinate x, global x'),
    y: node('y_mm', place, 'Upward', 'error', 'y coordinate, y coord, coordinate y, global y'),
    z: node('z_mm', place, 'Toward the viewer', 'a plane truss, if blank throughout', 'z coordinate, z coord, coordinate z, global z'),
    support: node('support', kinds.support, 'A roller holds y alone', '`free`', 'supports, support type, support condition'),
    braced: node('braced', yesNo, 'Held out of plane by a purlin or a tie. Out-of-plane lengths follow from it', 'supports, and top-chord nodes with a load; listed in `assumed`'),
    splice: node('splice', yesNo, 'The chord is cut and spliced here', 'it runs through, up to the shipping length or a change of section'),

    from: link('from', text, 'Its first node. With `to` it gives the length; a `length_mm` that disagrees is an error', 'not part of the analysis', 'from node, start node, node from, node start, from joint, start joint, node a, node i, node 1, joint a, joint i, joint 1, i node, start'),
    to: link('to', text, 'Its other node', 'error', 'to node, end node, node to, node end, to joint, end joint, node b, node j, node 2, joint b, joint j, joint 2, j node'),
    tensionOnly: link('tension_only', yesNo, 'It is pin-ended, and goes slack in place of taking compression', '`no`'),
    fixity: link('end_fixity', kinds.fixity, 'How its ends are joined, about its own axes', 'by the `joints` setting: `pinned`', 'end releases, releases'),
    roll: link('roll_deg', quantity('angle', -720, 720), "Turns the section about the member. At 0 its z axis is level; on an upright member, along the truss's z", '0', 'beta angle'),
    allowance: link('joint_allowance_percent', number(0, 50), 'Added to its own weight for gussets and bolts', '10'),
    deflectionRatio: link('truss_deflection_ratio', number(50, 10_000), "Span over the truss's largest deflection. One value for a truss", '180; 240 with brittle `cladding`; 300 and 360 where `building` is `other`'),
    fromRoof: link('from_roof', choice(FORMS), "Written in a roof's `proposed.csv`, so that its results go on saying what the loads rest on and leave out", 'the loads are your own'),
    shipping: whole('shipping_length_mm', quantity('length', 1000, 100_000), 'The longest piece of chord. One value for a truss', '12000'),
    concrete: whole('concrete_MPa', quantity('stress', 10, 80), 'fck of the concrete under its shoes. One value for a truss', '20, listed in `assumed`'),
    tubeFactor: whole('tube_joint_factor', number(1, 2), 'γM5, by which the resistances of tube joints are divided. One value for a truss', '1.1'),

    role: action('role', kinds.role, "What the row's `case` is. A `removable` one is dead load that may be absent. A `service` case or combination is reported, and not designed for", 'from `case_map`, or a plain name such as DL, Live or WL left; else asked for', 'case role, case type'),
    loadX: action('load_x_kN', force, 'On the node, along x; on a member, at `load_start_mm`', '0', 'force x, x load'),
    loadY: action('load_y_kN', force, 'Likewise. A downward load is negative', '0', 'force y, y load'),
    loadZ: action('load_z_kN', force, 'Likewise', '0', 'force z, z load'),
    loadMx: action('load_mx_kNm', moment, 'Moment on a node with a rigid joint, about x, right-handed', '0'),
    loadMy: action('load_my_kNm', moment, 'Likewise', '0'),
    loadMz: action('load_mz_kNm', moment, 'Likewise', '0'),
    moveX: action('move_x_mm', move, 'The support is moved along x', '0'),
    moveY: action('move_y_mm', move, 'Likewise', '0'),
    moveZ: action('move_z_mm', move, 'Likewise', '0'),
    udlX: action('udl_x_kN_per_m', udl, 'On a member, along x, for each metre of its length', '0'),
    udlY: action('udl_y_kN_per_m', udl, 'Likewise. A downward load is negative', '0'),
    udlZ: action('udl_z_kN_per_m', udl, 'Likewise', '0'),
    udlShape: action('udl_shape', choice(['even', 'rising', 'falling']), 'It is even, or rises from nil to its value, or falls to nil', '`even`'),
    loadStart: action('load_start_mm', along, 'From the first node to a point load, or to where a spread load starts', '0; error for a point load'),
    loadEnd: action('load_end_mm', along, 'To where a spread load ends', "the member's length"),
    weightX: action('own_weights_x', share, "So many times the member's own weight acts along x; on a row with no member, every member's", '0'),
    weightY: action('own_weights_y', share, 'Likewise. It is in addition to `self_weight`', '0'),
    weightZ: action('own_weights_z', share, 'Likewise', '0'),
    factors: action('case_factors', kinds.caseFactors, "On a row with no node or member, makes its `case` a combination. Factored ones replace the code's, if they use every load", "the code's combinations"),

    area: model('model_area_mm2', number(1e-6, 1e10), 'Of a member whose section is blank or not known. It keeps this stiffness, and is not checked', 'by its section'),
    inertiaZ: model('model_iz_mm4', inertia, 'Likewise, where its ends are not pinned', 'by its section'),
    inertiaY: model('model_iy_mm4', inertia, 'Likewise', 'by its section'),
    torsionConstant: model('model_it_mm4', inertia, 'Likewise', 'by its section'),
    modulus: model('model_e_MPa', modulus, "Young's modulus in the analysis", '200000'),
    shearModulus: model('model_g_MPa', modulus, 'Shear modulus in the analysis', 'E / 2.6'),
    density: model('model_density_kg_m3', number(0, 1e9), 'For its own weight', '7850'),
  } as const;
}
