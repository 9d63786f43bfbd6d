// The URLs (RFC 1738, RFC 3986) and e-mail addresses (RFC 5321) that UAX29URLEmailTokenizer keeps whole.
const { compile } = require('./automaton');
const { probe } = require('./probe');
const { chars, minus, ranges, union } = require('./unicode');

/** Where each release's scanner is, for reading off the top-level domains that existed then. */
const SCANNERS = {
  LUCENE_31: 'std31.UAX29URLEmailTokenizerImpl31',
  LUCENE_34: 'std34.UAX29URLEmailTokenizerImpl34',
  LUCENE_36: 'UAX29URLEmailTokenizerImpl',
};

function definitions(version) {
  const alphanumeric = ranges('30-39 41-5a 61-7a');
  const unreserved = union(alphanumeric, chars('-._~'));
  const delimiters = chars("!$&'()*+,;=");
  const visible = ranges('1-8 b-c e-7f');
  // Each way of leaving out groups of an IPv6 address: up to `before` groups, `::`, then the rest.
  const shortened = [6, 5, 4, 3, 2, 1, 0].map((before) => {
    const after = before === 6 ? '' : before === 5 ? 'Group' : `(Group ':'){${4 - before},${4 - before}} LastGroups`;
    return `((Group ':'){0,${before}} Group)? '::' ${after}`;
  });
  return {
    alphanumeric,
    digit: ranges('30-39'),
    hex: ranges('30-39 41-46 61-66'),
    upTo4: chars('01234'),
    upTo5: chars('012345'),
    ascii: ranges('0-7f'),
    inLogin: union(unreserved, delimiters),
    inQuery: union(unreserved, delimiters, chars(':@/?')),
    inWebPath: union(unreserved, chars(';:@&=/')),
    inFilePath: union(unreserved, chars('?:@&=/')),
    inMailbox: union(alphanumeric, chars("!#$%&'*+,-./=?^_`{|}~")),
    inQuotes: minus(visible, chars('"\\\x7f')),
    inBrackets: minus(visible, chars('[\\]')),
    TopLevel: probe('domains', version, SCANNERS[version])
      .map((name) => `'${name}'`)
      .join(' | '),
    Label: "alphanumeric+ ('-'+ alphanumeric+)*",
    Domain: "(Label '.')+ TopLevel '.'?",
    Octet: "('0' | '1')? digit? digit | '2' (upTo4 digit | '5' upTo5)",
    IPv4: "Octet ('.' Octet){3,3}",
    Group: 'hex{1,4}',
    LastGroups: "Group ':' Group | IPv4",
    IPv6: `(Group ':'){6,6} LastGroups | '::' (Group ':'){5,5} LastGroups | ${shortened.join(' | ')}`,
    Host: "'[' IPv6 ']' | Label ('.' Label)*",
    Port: "':' digit{1,5}",
    Escape: "'%' hex hex",
    Server: "((inLogin | Escape)* (':' (inLogin | Escape)*)? '@')? Host Port?",
    Fragment: "'#' (inQuery | Escape)*",
    Resource: "('/' (inWebPath | Escape)*)? ('?' (inQuery | Escape)*)? Fragment?",
    FilePath: "'/' (inFilePath | Escape)*",
    Mailbox: `inMailbox+ | '"' (inQuotes | '\\' ascii)* '"'`,
    Email: "Mailbox ('.' Mailbox)* '@' (Domain | '[' (inBrackets | '\\' ascii)* ']')",
  };
}

const URL_RULE = [
  "'http' 's'? '://' Server Resource",
  "('[' IPv6 ']' | IPv4 | Domain) Port? Resource",
  "'ftp://' Server FilePath (';type=' ('a' | 'i' | 'd'))? Fragment?",
  "'file://' Host? FilePath Fragment?",
].join(' | ');

/** Two automata, as one for both would be many times their size. */
function addresses(version) {
  const named = definitions(version);
  const mailto = version === 'LUCENE_36' && { MAILTO: "'mailto:' Email" };
  return [compile(named, { URL: URL_RULE }), compile(named, { EMAIL: 'Email', ...mailto })];
}

module.exports = { addresses };
