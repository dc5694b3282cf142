import { schemeCandidate } from '../../generate/operations/scheme-names.ts'
import { schemaCandidates } from '../../generate/schemas/declarations.ts'
import { matchSchemas, matchSchemes } from '../keep/names.ts'
import { matchCalls, writtenIdentity } from '../keep/operations.ts'
import { routeOf, type WrittenCall } from '../read/members.ts'
import type { Output } from '../read/output.ts'
import { signsOf } from '../read/types.ts'
import { compareCalls } from './calls.ts'
import type { Change } from './change.ts'
import { compareNeeds, needsOf } from './security.ts'
import { TypeComparison } from './types.ts'

/** What a caller can notice between two imports. Descriptions and comments are not compared. */
export function changesBetween(before: Output, after: Output): Change[] {
  const changes: Change[] = []
  const isKnown = (file: string): boolean => !before.unreadable.includes(file)
  if (!isKnown('index.ts')) return changes
  const schemas = schemaNames(before, after)
  const types = new TypeComparison(before, after, schemas, changes)

  const credentials = credentialNames(before, after)
  const pairs = pairCalls(before, after)
  for (const call of after.calls) {
    const old = pairs.get(call)
    const isNew = !old && isKnown(`${before.namespaces.get(call.namespace)?.binding}.ts`)
    if (isNew) changes.push({ kind: 'added', text: `${call.name} (${call.method} ${call.path})` })
    if (old && old.name !== call.name)
      changes.push({ kind: 'renamed', text: `${old.name} is now ${call.name}` })
    if (old) compareCalls(old, call, types, changes)
    if (old) changes.push(...compareNeeds(call.name, needsOf(old, before), needsOf(call, after), credentials))
  }
  const kept = new Set(pairs.values())
  for (const { name, method, path } of before.calls.filter((call) => !kept.has(call)))
    changes.push({ kind: 'removed', text: `${name} (${method} ${path})` })

  const list = (
    what: string,
    olds: Iterable<string>,
    nows: Iterable<string>,
    names: ReadonlyMap<string, string>,
  ): void => {
    const taken = new Set(names.values())
    for (const now of nows) if (!taken.has(now)) changes.push({ kind: 'added', text: `${what} ${now}` })
    for (const old of olds)
      if (!names.has(old)) changes.push({ kind: 'removed', text: `${what} ${old}` })
      else if (names.get(old) !== old)
        changes.push({ kind: 'renamed', text: `${what} ${old} is now ${names.get(old)}` })
  }
  if (isKnown('schemas.ts')) {
    list('the type', before.schemas.keys(), after.schemas.keys(), schemas)
    changes.push(...inputTypeChanges(before, after, schemas, types))
  }
  list('the credential', before.credentials.keys(), after.credentials.keys(), credentials)
  const bases = [...before.bases].flatMap(([url, name]) =>
    after.bases.has(url) ? [[name, after.bases.get(url)!] as const] : [],
  )
  list('the base URL', before.bases.values(), after.bases.values(), new Map(bases))
  return [...changes, ...indexChanges(before, after)]
}

/** A variant has its operation's route, and the report does not list it. So it goes by its name first. */
function pairCalls(before: Output, after: Output): Map<WrittenCall, WrittenCall> {
  const byName = new Map(before.calls.map((call) => [call.name, call]))
  const isSame = (call: WrittenCall): boolean => {
    const old = byName.get(call.name)
    const [was, is] = [before, after].map(({ reported }) => reported.operations.get(call.name))
    return old !== undefined && routeOf(old) === routeOf(call) && (!was || was === is)
  }
  const pairs = new Map(after.calls.filter(isSame).map((call) => [call, byName.get(call.name)!]))
  const taken = new Set(pairs.values())
  const rest = { ...before, calls: before.calls.filter((call) => !taken.has(call)) }
  const others = after.calls.filter((call) => !pairs.has(call))
  for (const [call, old] of matchCalls(others, (own) => writtenIdentity(own, after), rest)) {
    pairs.set(call, old)
    taken.add(old)
  }
  // To the caller, another operation under an old name is a change of that one.
  for (const call of others) {
    const old = byName.get(call.name)
    if (old && !pairs.has(call) && !taken.has(old)) pairs.set(call, old)
  }
  return pairs
}

/** Today's name of each earlier schema. */
function schemaNames(before: Output, after: Output): Map<string, string> {
  const identities = [...after.reported.schemas].map(([name, source]) => ({
    name,
    source,
    candidates: [name, ...schemaCandidates(source)],
    get kind() {
      return after.schemas.get(name)!.type().kind
    },
    signs: () => signsOf(after.schemas.get(name)!.type()),
  }))
  return new Map([...matchSchemas(identities, before)].map(([{ name }, old]) => [old, name]))
}

function credentialNames(before: Output, after: Output): Map<string, string> {
  const identities = [...after.reported.credentials].flatMap(([name, source]) => {
    const signs = after.credentials.get(name)?.match(/'[^']*'|\w+[:(]/g)
    return signs ? [{ name, source, candidate: schemeCandidate(source), signs }] : []
  })
  return new Map([...matchSchemes(identities, before)].map(([{ name }, old]) => [old, name]))
}

function inputTypeChanges(
  before: Output,
  after: Output,
  names: ReadonlyMap<string, string>,
  { written }: TypeComparison,
): Change[] {
  return [...names].flatMap(([old, name]): Change[] => {
    const [was, is] = [before.schemas.get(old)?.inputName, after.schemas.get(name)?.inputName]
    if (was === is) return []
    if (was)
      return [
        is
          ? { kind: 'renamed', text: `the type ${was} is now ${is}` }
          : { kind: 'removed', text: `the type ${was}` },
      ]
    return written.has(name)
      ? [{ kind: 'breaking', text: `the type ${name} is now for responses; requests take ${is}` }]
      : [{ kind: 'added', text: `the type ${is}` }]
  })
}

function indexChanges(before: Output, after: Output): Change[] {
  const changes: Change[] = []
  if (before.name !== after.name)
    changes.push({ kind: 'renamed', text: `the definition "${before.name}" is now "${after.name}"` })
  if (before.server !== undefined && before.server !== after.server)
    changes.push({
      kind: 'breaking',
      text: `the server was ${before.server}, and is now ${after.server ?? 'not stated'}`,
    })
  for (const [name, { binding }] of after.namespaces) {
    const old = before.namespaces.get(name)?.binding ?? binding
    if (old !== binding) changes.push({ kind: 'renamed', text: `the file ${old}.ts is now ${binding}.ts` })
  }
  return changes
}
