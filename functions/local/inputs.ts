import { accessSync, constants, createReadStream, statSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../../core/columns/errors.ts';
import { LIMITS } from '../../core/columns/limits.ts';
import type { InputFile } from '../../core/input/files/table.ts';

export interface LocalFile extends InputFile {
  readonly path: string;
}

/** Checks that the files can be read. Two of one name are told apart by a number. */
export function localFiles(paths: readonly string[]): LocalFile[] {
  if (paths.length > LIMITS.files)
    throw new InputError(`A run takes at most ${LIMITS.files} files. Join some of them.`);
  return paths.map((path, i) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new InputError(`There is no file ${path}. Check the name and the folder.`);
    if (!stats.isFile()) throw new InputError(`${path} is not a file. Name the schedule itself.`);
    if (stats.size > LIMITS.fileBytes) throw new InputError(`${path} is larger than 1 GiB. Split it.`);
    accessSync(path, constants.R_OK);
    const repeats = paths.slice(0, i).filter((other) => basename(other) === basename(path)).length;
    return {
      path,
      name: repeats === 0 ? basename(path) : `${repeats + 1}-${basename(path)}`,
      open: () => createReadStream(path),
    };
  });
}
