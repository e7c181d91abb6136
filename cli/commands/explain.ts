import { explainMembers, type Named } from '../../core/batch/explain.ts';
import { InputError, listed, quoted } from '../../core/columns/errors.ts';
import { sheetText } from '../../core/output/report/sheet-text.ts';
import { localFiles } from '../../functions/local/inputs.ts';
import { settingsFromFlags, type SettingFlags } from '../options.ts';
import { aligned, print, printable } from '../terminal.ts';

export interface ExplainFlags extends SettingFlags {
  readonly member: string;
  readonly truss?: string;
  readonly optimise: boolean;
}

/** A label that several trusses share gives the sheet of each. */
export async function explain(files: readonly string[], flags: ExplainFlags): Promise<number> {
  const others = new Set<string>();
  const isWanted = ({ truss, member }: Named) => {
    if (others.size < 8) others.add(member);
    return (member === flags.member || `${truss} ${member}` === flags.member) && (flags.truss ?? truss) === truss;
  };
  const sheets = await explainMembers(localFiles(files), settingsFromFlags(flags), flags.optimise, isWanted);
  if (sheets.length === 0) {
    const where = flags.truss === undefined ? '' : ` in truss ${quoted(flags.truss)}`;
    throw new InputError(
      `There is no member ${quoted(flags.member)}${where}. The first labels are: ${listed([...others])}.`,
    );
  }
  print(
    sheets.flatMap((sheet, i) => [...(i > 0 ? ['', '='.repeat(80)] : []), ...sheetText(sheet, aligned).map(printable)]),
  );
  return Math.max(
    ...new Set(sheets.map(({ results: { status } }) => (status === 'ERROR' ? 2 : status === 'FAIL' ? 1 : 0))),
  );
}
