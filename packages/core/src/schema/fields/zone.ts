import { DefinitionError } from '../../errors/errors.ts'

const DAY = 86_400_000

/** The milliseconds by which a zone's clocks are ahead of UTC at an instant. */
export type Zone = (instant: number) => number

/** Reads `+02:00`, `+0200` and `+02`. */
export function readOffset(text: string): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] =
    /^([+\u2212-])([01]\d|2[0-3])(?::?([0-5]\d))?(?::([0-5]\d))?$/.exec(text) ?? []
  return sign === undefined
    ? undefined
    : (sign === '+' ? 1000 : -1000) * (+hours! * 3600 + +minutes * 60 + +seconds)
}

export function toZone(name: string): Zone {
  const fixed = readOffset(name)
  if (fixed !== undefined) return () => fixed
  try {
    const format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' })
    return (instant) => readOffset(format.format(instant).split('GMT')[1]!) ?? 0
  } catch {
    throw new DefinitionError(
      'dateTime(): "zone" must be a time zone such as "Europe/Paris", or an offset such as "+02:00"',
    )
  }
}

/** The instant at which a zone's clocks show a time. As in Temporal: the earlier of two, and after a gap. */
export function instantOf(clock: number, zone: Zone): number {
  const [before, after] = [zone(clock - DAY), zone(clock + DAY)]
  return clock - ([before, after].find((offset) => zone(clock - offset) === offset) ?? before)
}
