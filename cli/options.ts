import { readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { InputError } from '../core/columns/errors.ts';
import { parseSettings, resolveSettings, type Settings } from '../core/columns/settings.ts';
import { localFiles } from '../functions/local/inputs.ts';
import type { RunOptions } from '../functions/local/run.ts';

export interface SettingFlags {
  readonly set?: readonly string[];
  readonly settings?: string;
}

export interface RunFlags extends SettingFlags {
  readonly out?: string;
  readonly optimise: boolean;
  readonly xlsx?: boolean;
  readonly table?: boolean;
}

export interface StackFlags {
  readonly stack?: string;
  readonly bucket?: string;
  readonly project?: string;
}

/** `--set` goes before the settings file, but adds to a map. */
export function settingsFromFlags(flags: SettingFlags): Settings {
  const [file] = localFiles(flags.settings === undefined ? [] : [flags.settings]);
  const settings = new Map(Object.entries(file ? parseSettings(readFileSync(file.path, 'utf8'), file.name) : {}));
  for (const pair of flags.set ?? []) {
    const at = pair.indexOf('=');
    if (at < 1) throw new InputError(`--set ${pair} has no value. Write it like --set steel=E350.`);
    const [name, value] = [pair.slice(0, at).trim(), pair.slice(at + 1)];
    const earlier = name.endsWith('_map') ? settings.get(name) : undefined;
    settings.delete(name);
    settings.set(name, earlier ? `${earlier}|${value}` : value);
  }
  const merged = Object.fromEntries(settings);
  resolveSettings(merged);
  return merged;
}

export function runOptions(files: readonly string[], flags: RunFlags): RunOptions {
  return {
    files,
    out: flags.out ?? join('results', parse(files[0] ?? '').name),
    settings: settingsFromFlags(flags),
    optimise: flags.optimise,
    xlsx: flags.xlsx ?? false,
    keep: flags.settings === undefined ? [] : [flags.settings],
  };
}
