/**
 * `npm run api:coverage [-- core|classic|v4] [--group search.spans] [--all]`: the public names of the real jars that
 * our entry points lack. `--group` shows one package or class, of a module too, instead of the targets;
 * `--all` every package's figure.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { RELEASES } from '../Oracle/jars';
import { markdownTable } from '../Oracle/markdownTable';
import { javaApi, type JavaClass } from './javaApi';
import { OurApi } from './OurApi';
import { GEO_AND_SHAPES, TARGETS } from './targets';

type Era = keyof typeof TARGETS;

interface Gap {
  javaClass: JavaClass;
  classMissing: boolean;
  missingMembers: string[];
}

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { group: { type: 'string', multiple: true }, all: { type: 'boolean' } },
});

for (const era of positionals.length > 0 ? positionals : Object.keys(TARGETS)) {
  if (!Object.hasOwn(TARGETS, era)) throw new Error(`"${era}" is not one of ${Object.keys(TARGETS).join(', ')}.`);
  if (!report(era as Era)) process.exitCode = 1;
}

/** Tells whether every target is met, and every name lacking there has a reason. */
function report(era: Era): boolean {
  const { entry, percent, groups: targets } = TARGETS[era];
  const entryFile = join(__dirname, '..', '..', entry);
  console.log(`\n## ${era}: Lucene ${RELEASES[era].version}\n`);
  if (!existsSync(entryFile)) {
    console.log(`${entry} does not exist.`);
    return false;
  }
  const ours = new OurApi(entryFile);
  const classes = javaApi(era, flags.group !== undefined).filter(({ name }) => !GEO_AND_SHAPES.test(name));
  const reasons = leftOut(era);
  const groups = flags.group ?? [...new Set([...targets, ...(flags.all ? classes.map((each) => each.package) : [])])];

  let passed = true;
  const rows = groups.map((group) => {
    const gaps = classes.filter((each) => belongs(each, group)).map((each) => gapOf(each, ours));
    if (gaps.length === 0) throw new Error(`Lucene ${RELEASES[era].version} has no public class in ${group}.`);
    const names = sum(gaps, (gap) => 1 + gap.javaClass.members.length);
    const present = names - sum(gaps, (gap) => Number(gap.classMissing) + gap.missingMembers.length);
    const isTarget = targets.includes(group);
    const met = present * 100 >= names * percent;
    if (isTarget || flags.group) {
      const explained = listGaps(group, gaps, reasons);
      if (isTarget && !(met && explained)) passed = false;
    }
    const classCount = `${sum(gaps, (gap) => Number(!gap.classMissing))} / ${gaps.length}`;
    const share = `${(Math.floor((present * 1000) / names) / 10).toFixed(1)}%`;
    return [group, classCount, `${present} / ${names}`, share, isTarget ? `${percent}%${met ? '' : ' MISSED'}` : ''];
  });
  console.log(markdownTable(['Package', 'Classes', 'Classes and members', 'Share', 'Target'], rows));
  return passed;
}

function gapOf(javaClass: JavaClass, ours: OurApi): Gap {
  const members = ours.membersOf(javaClass.name);
  return { javaClass, classMissing: !members, missingMembers: javaClass.members.filter((name) => !members?.has(name)) };
}

/** Prints what a group lacks, by reason, and tells whether all of it has one. */
function listGaps(group: string, gaps: Gap[], reasons: [RegExp, string][]): boolean {
  const lacking = gaps.flatMap(({ javaClass: { name, members }, classMissing, missingMembers }) =>
    classMissing
      ? [{ name, text: `${name} (${1 + members.length})` }]
      : missingMembers.map((member) => ({ name: `${name}.${member}`, text: `${name}.${member}` })),
  );
  const byReason = new Map<string | undefined, string[]>();
  for (const { name, text } of lacking) {
    const reason = reasons.find(([pattern]) => pattern.test(name))?.[1];
    byReason.set(reason, [...(byReason.get(reason) ?? []), text]);
  }
  for (const [reason, names] of byReason) {
    console.log(`${group}, ${reason ? `left out. ${reason}` : 'LACKING without a reason'}\n  ${names.join(', ')}\n`);
  }
  return !byReason.has(undefined);
}

/** The file maps each reason to names; a class stands for its nested classes too. */
function leftOut(era: Era): [RegExp, string][] {
  const reasons = JSON.parse(readFileSync(join(__dirname, 'left-out', `${era}.json`), 'utf8')) as object;
  return Object.entries(reasons).flatMap(([reason, names]) =>
    (names as string[]).map((name): [RegExp, string] => [patternOf(name), reason]),
  );
}

function belongs(javaClass: JavaClass, group: string): boolean {
  const [javaPackage, name = '*'] = group.split('/');
  return javaClass.package === javaPackage && patternOf(name).test(javaClass.name);
}

function patternOf(name: string): RegExp {
  return new RegExp(`^${name.replaceAll('.', '\\.').replaceAll('*', '\\w*')}($|\\.)`);
}

function sum(gaps: Gap[], count: (gap: Gap) => number): number {
  return gaps.reduce((total, gap) => total + count(gap), 0);
}
