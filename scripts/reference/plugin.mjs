// Turns what typedoc finds into the reference.
import { Comment, Converter, ReflectionKind, TypeScript } from 'typedoc';
import { addExamples, addReplacementTable, categorize } from './pages.mjs';
import { foldNestedClasses, moveIntoPackages, nameEntryPoints, packages } from './structure.mjs';
import { text } from './text.mjs';
import { addTutorials } from './tutorials.mjs';
import { addVersions } from './versions.mjs';

/**
 * Two things need no comment of their own. The members of an inline type, such as `{ href: string }`, are described by
 * the declaration that has the type; and an alias that no entry point exports is only another name for its target.
 */
function excuseUnnamed({ project }) {
  const isInline = ({ parent }) => parent !== undefined && (parent.name === '__type' || isInline(parent));
  const isLocalAlias = (reflection) =>
    reflection.kindOf(ReflectionKind.TypeAlias | ReflectionKind.Variable) &&
    reflection.parent.name === 'Supporting types';
  const members = project.getReflectionsByKind(ReflectionKind.Property | ReflectionKind.SomeSignature);
  for (const reflection of [...members.filter(isInline), ...Object.values(project.reflections).filter(isLocalAlias)]) {
    reflection.comment ??= new Comment([text(' ')]);
  }
}

export function load(app) {
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Namespace)) return;
    if (context.getSymbolFromReflection(reflection)?.declarations?.some(TypeScript.isSourceFile))
      packages.add(reflection);
  });

  // After the unexported types have been added, and before typedoc groups and links.
  const restructure = ({ project }) => {
    const modules = nameEntryPoints(project);
    for (const module of modules) moveIntoPackages(module);
    foldNestedClasses(project);
    for (const module of modules) {
      addTutorials(app, module, modules);
      addVersions(module);
    }
    addReplacementTable(app.logger, project, modules);
    categorize(project);
    addExamples(project, modules);
  };
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, restructure, -500);
  app.converter.on(Converter.EVENT_END, excuseUnnamed);
}
