// The methods whose C# signature is not the Java one. Lucene.Compat/Net/Spelling/adapters.ts converts the calls.
const { parametersOf } = require('./javaMembers');

const MOVE_NEXT = {
  signature: () => '(): boolean',
  doc: '/** Moves to the next element, and tells whether there is one. */',
};

const ADAPTERS = {
  dispose: { signature: (result) => `(disposing?: boolean): ${result}` },
  moveNext: MOVE_NEXT,
  moveNextTerm: MOVE_NEXT,
  enumerator: { signature: (result) => `(): ${result.replace(/^\w+/, 'IEnumerator')}` },
  classArgument: {},
};

/** The name of the adapter that a spelling needs, given all members of its class, if any. */
function adapterOf({ name, call }, members) {
  if (call === undefined) return undefined;
  if (name === 'Dispose') return 'dispose';
  if (name === 'MoveNext' && call.nodes[0].type.getText() !== 'boolean')
    return members.has('term') ? 'moveNextTerm' : 'moveNext';
  if (name === 'GetEnumerator' && /^(Iterable)?Iterator</.test(call.nodes[0].type.getText())) return 'enumerator';
  const takesClass = call.nodes.some((node) => parametersOf(node).some(({ type }) => /\bClass</.test(type?.getText())));
  return takesClass ? 'classArgument' : undefined;
}

module.exports = { ADAPTERS, adapterOf };
