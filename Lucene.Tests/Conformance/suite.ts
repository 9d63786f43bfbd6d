import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ConformanceResult, replayScenario } from '../Framework/Conformance/replayScenario';
import { loadScenario } from '../Framework/Conformance/runScenario';

export const APIS = ['core', 'classic', 'v4'] as const;

export interface SuiteEntry {
  /** Such as `core/analysis-standard`. */
  name: string;
  api: (typeof APIS)[number];
  /** The file name up to its first hyphen. */
  area: string;
  file: string;
  recording: string;
}

/** The scenarios whose names contain one of the filters, or all. Files that start with `_` are shared helpers. */
export function listScenarios(filters: string[] = []): SuiteEntry[] {
  const entries = APIS.flatMap((api) => {
    const folder = join(__dirname, 'scenarios', api);
    const files = existsSync(folder) ? readdirSync(folder).filter((file) => /^[^_].*\.js$/.test(file)) : [];
    return files.sort().map((file) => ({
      name: `${api}/${file.slice(0, -3)}`,
      api,
      area: file.split(/[-.]/)[0],
      file: join(folder, file),
      recording: join(__dirname, 'recordings', api, `${file}on`),
    }));
  });
  const chosen = entries.filter(({ name }) => filters.length === 0 || filters.some((filter) => name.includes(filter)));
  if (chosen.length === 0) throw new Error(`No scenario's name contains ${filters.join(' or ')}.`);
  return chosen;
}

/** Replays one of our scenarios, whose declared differences must also be in the manual. */
export function replay({ file, recording, api }: SuiteEntry): ConformanceResult {
  const result = replayScenario(file, { recording, api });
  for (const reason of new Set(Object.values(loadScenario(file).differences ?? {}))) {
    if (!documentedDifferences().has(withoutMarkup(reason))) {
      result.problems.push(`"${reason}" is not a heading, a bold entry or a row's first cell in docs/differences.md`);
    }
  }
  return result;
}

export function documentedDifferences(): Set<string> {
  const manual = readFileSync(join(__dirname, '..', '..', 'docs', 'differences.md'), 'utf8');
  const entries = manual.matchAll(/^#+ (.+)$|^(?:[-*] )?\*\*(.+?)\*\*|^\|(.+?)\|/gm);
  return new Set(Array.from(entries, (match) => withoutMarkup(match[1] ?? match[2] ?? match[3])));
}

function withoutMarkup(text: string): string {
  return text.replace(/[`*]/g, '').trim().replace(/[.:]$/, '');
}
