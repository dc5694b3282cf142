import { assertDefinition, assertKnownKeys } from '../../errors/assert.ts'
import type { MappedSchema } from '../schema.ts'
import { type NumberOptions, numberWriters, scalar } from './scalar.ts'
import { instantOf, readOffset, toZone, type Zone } from './zone.ts'

const DATE_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?(Z|UTC|GMT|[+-][\d:]+))?)?$/i

/** The start of a day in UTC. `Date` alone takes 30 February for a day in March. */
function startOf(day: string): number | undefined {
  const start = new Date(`${day}T00:00:00Z`)
  return start.getUTCDate() === Number(day.slice(8)) ? start.getTime() : undefined
}

function validDate(value: unknown): Date | undefined {
  return value instanceof Date && !Number.isNaN(value.getTime()) ? value : undefined
}

function readDateTime(raw: unknown, zone: Zone | undefined): Date | undefined {
  if (typeof raw !== 'string') return validDate(raw)
  const [, day, hours = 0, minutes = 0, seconds = 0, fraction = '', suffix] = DATE_TIME.exec(raw) ?? []
  const start = day === undefined ? undefined : startOf(day)
  if (start === undefined || +hours > 23 || +minutes > 59 || +seconds > 60) return undefined
  const clock =
    start + (+hours * 3600 + +minutes * 60 + +seconds) * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3))
  if (suffix === undefined) return new Date(zone ? instantOf(clock, zone) : clock)
  const offset = /^[+-]/.test(suffix) ? readOffset(suffix) : 0
  return offset === undefined ? undefined : new Date(clock - offset)
}

function writeDateTime(date: Date, zone: Zone | undefined): string {
  const instant = date.getTime()
  const clock = zone && instant + zone(instant)
  // When clocks go back, the second pass of an hour cannot be told without a zone.
  if (clock === undefined || instantOf(clock, zone!) !== instant) return date.toISOString()
  return new Date(clock).toISOString().replace(/(\.000)?Z$/, '')
}

/**
 * ISO 8601 text, as a Date. Text with no zone is UTC on any machine. With `zone`, such text is in that zone, and is
 * written so.
 *
 * @example
 * const Shift = entity({ fields: { createdAt: dateTime(), startsAt: dateTime({ zone: 'Europe/Paris' }) } })
 */
export function dateTime(options: { zone?: string } = {}): MappedSchema<Date, Date> {
  assertKnownKeys(options, ['zone'], 'dateTime()')
  const zone = options.zone === undefined ? undefined : toZone(options.zone)
  return scalar(
    { read: 'a date and time such as 2024-05-01T12:00:00Z', written: 'a valid Date' },
    (raw) => readDateTime(raw, zone),
    (value) => {
      const date = readDateTime(value, zone)
      const year = date?.getUTCFullYear() ?? -1
      return year >= 0 && year <= 9999 ? writeDateTime(date!, zone) : undefined
    },
  )
}

function readDay(raw: unknown): string | undefined {
  return typeof raw === 'string' && /^\d{4}-\d\d-\d\d$/.test(raw) && startOf(raw) !== undefined
    ? raw
    : undefined
}

/**
 * A day of the calendar, as `YYYY-MM-DD` text. A Date would be another day in another time zone.
 *
 * @example
 * const Person = entity({ fields: { bornOn: dateOnly() } })
 */
export function dateOnly(): MappedSchema<string, string> {
  return scalar({ read: 'a day as text, such as 2024-05-01' }, readDay, readDay, { isVerbatim: true })
}

/**
 * Seconds, or milliseconds, since 1970, as a Date. It is written as a whole number.
 *
 * @example
 * const Charge = entity({ fields: { created: unixTime(), seenAt: unixTime({ unit: 'milliseconds' }) } })
 */
export function unixTime(
  options: NumberOptions & { unit?: 'seconds' | 'milliseconds' } = {},
): MappedSchema<Date, Date> {
  assertKnownKeys(options, ['unit', 'as'], 'unixTime()')
  const { unit = 'seconds' } = options
  assertDefinition(/^(milli)?seconds$/.test(unit), 'unixTime()', '"unit" must be "seconds" or "milliseconds"')
  const scale = unit === 'seconds' ? 1000 : 1
  const { write, encodeAs } = numberWriters('unixTime()', options, 'number', (value, form) => {
    const date = validDate(value)
    const count = date && Math.floor(date.getTime() / scale)
    return date && form === 'text' ? String(count) : count
  })
  return scalar(
    { read: `a number of ${unit} since 1970`, written: 'a valid Date' },
    (raw) => {
      const isCount = typeof raw === 'number' || (typeof raw === 'string' && /^-?\d+(\.\d+)?$/.test(raw))
      return isCount ? validDate(new Date(Math.round(Number(raw) * scale))) : undefined
    },
    write,
    { encodeAs },
  )
}
