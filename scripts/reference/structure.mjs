// Gives each class one place: its entry point, then the namespace of its Java package, then the class that it is nested in.
import { ReflectionKind } from 'typedoc';
import entries from '../entries.js';

/** The namespaces that stand for Java packages, as opposed to those that hold a class's nested classes. */
export const packages = new WeakSet();

export const childrenOf = (reflection) => [...(reflection.children ?? [])];

/** `scope` and the packages in it, the innermost first. */
export const packagesIn = (scope) => [
  ...childrenOf(scope)
    .filter((child) => packages.has(child))
    .flatMap(packagesIn),
  scope,
];

function move(reflection, to) {
  reflection.parent.removeChild(reflection);
  reflection.parent = to;
  to.addChild(reflection);
}

/** Names the modules as they are imported, and returns them. */
export function nameEntryPoints(project) {
  const modules = project.getChildrenByKind(ReflectionKind.Module);
  for (const module of modules) {
    const { packagePath } = project.getSymbolIdFromReflection(module);
    module.name = entries.libraries.find((entry) => packagePath === `dist/${entry.module}.d.ts`).specifier;
  }
  return modules;
}

/** An entry point exports each class twice. This keeps the one in the namespace, and drops the flat one. */
export function moveIntoPackages(module) {
  const { project } = module;
  const inner = packagesIn(module).slice(0, -1);
  const homes = new Map();
  for (const scope of inner.toReversed()) {
    for (const child of childrenOf(scope)) homes.set(child.name, [child, ...(homes.get(child.name) ?? [])]);
  }
  const symbolOf = (reflection) =>
    project.getSymbolIdFromReflection(reflection.tryGetTargetReflectionDeep?.() ?? reflection)?.getStableKey();
  const redundant = new Set();
  for (const flat of childrenOf(module).filter((child) => !packages.has(child))) {
    const twin = homes.get(flat.name)?.find((candidate) => symbolOf(candidate) === symbolOf(flat));
    if (twin === undefined) continue;
    if (flat.isReference()) {
      redundant.add(flat);
    } else {
      move(flat, twin.parent);
      if (twin.isReference()) redundant.add(twin);
    }
  }
  for (const reference of redundant) project.removeReflection(reference);
}

/** `Field.Store` is listed on the page of the class `Field`, not in a namespace of the same name. */
export function foldNestedClasses(project) {
  for (const namespace of project.getReflectionsByKind(ReflectionKind.Namespace)) {
    if (packages.has(namespace)) continue;
    const owner = childrenOf(namespace.parent).find(
      (sibling) => sibling.name === namespace.name && sibling.kindOf(ReflectionKind.ClassOrInterface),
    );
    if (owner !== undefined) project.mergeReflections(namespace, owner);
  }
}
