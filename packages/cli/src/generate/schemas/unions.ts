import { type Check, isSameShape, type Shape, UNKNOWN } from './shape.ts'

const NO_INSTANT: Check = ['regex', String(/^(?!\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$)/i)]

/** The plainest shape for a value that fits any of `choices`. */
export function unionOf(choices: readonly Shape[]): Shape {
  const flat = choices.flatMap((choice) => (choice.kind === 'union' ? choice.members : [choice]))
  if (flat.some(({ kind }) => kind === 'unknown')) return UNKNOWN
  const nullable = choices.some((choice) => choice.nullable || choice.kind === 'null')
  const members: Shape[] = []
  for (const member of withOneEnum(flat.filter(({ kind }) => kind !== 'null'))) {
    if (!members.some((other) => isSameShape(other, member))) members.push({ ...member, nullable: false })
  }
  // `dateTime` reads a day too, and would send it with a time.
  if (members.some(({ kind }) => kind === 'dateTime'))
    members.sort((a, b) => Number(b.kind === 'dateOnly') - Number(a.kind === 'dateOnly'))
  // These read digits in text too, and would write them back as a number.
  if (members.some((own) => own.kind === 'string' || (own.kind === 'enum' && own.isOpen)))
    members.sort((a, b) => Number(readsDigits(a)) - Number(readsDigits(b)))
  keepLooseDates(members)
  if (members.length === 0) return nullable ? { kind: 'null' } : UNKNOWN
  return members.length === 1 ? { ...members[0]!, nullable } : { kind: 'union', members, nullable }
}

/** `dateTime` also reads a day, or a time with no zone. Where other text is allowed, those must stay text. */
function keepLooseDates(members: Shape[]): void {
  const place = members.findIndex(({ kind }) => kind === 'dateTime')
  if (place === -1) return
  for (const member of members.slice(place)) {
    if (member.kind !== 'string' && !(member.kind === 'enum' && member.isOpen)) continue
    const checks = member.kind === 'string' ? (member.checks ?? []) : []
    const loose: Shape = { kind: 'string', checks: [...checks, NO_INSTANT] }
    if (!members.some((other) => isSameShape(other, loose))) members.splice(place, 0, loose)
  }
}

function readsDigits(shape: Shape): boolean {
  return (
    shape.kind === 'int64' ||
    shape.kind === 'unixTime' ||
    (shape.kind === 'decimal' && shape.isNumber === true)
  )
}

/** Several lists of values make one, and any text beside them makes that open. */
function withOneEnum(members: readonly Shape[]): readonly Shape[] {
  const enums = members.filter((member) => member.kind === 'enum')
  if (enums.length === 0) return members
  const values = [...new Set(enums.flatMap((member) => member.values))]
  const isText = values.every((value) => typeof value === 'string')
  const isOpen =
    isText && (enums.some((member) => member.isOpen) || members.some(({ kind }) => kind === 'string'))
  const others = members.filter(({ kind }) => kind !== 'enum' && !(isOpen && kind === 'string'))
  return [...others, { kind: 'enum', values, isOpen }]
}
