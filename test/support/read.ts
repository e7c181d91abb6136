import { layoutOf } from '../../core/input/members/layout.ts';
import { readMember } from '../../core/input/members/request.ts';

/** The request that one row of cells makes. */
export function requestOf(cells) {
  const row = { member: 'M', ...cells };
  return readMember(layoutOf(Object.keys(row), {}), [{ file: 0, line: 2, cells: Object.values(row).map(String) }])
    .request;
}
