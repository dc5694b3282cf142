import RandExp from 'randexp'
import type { Conjunction } from './conjunction.ts'
import { toRegExp } from './judge.ts'
import type { Random } from './random.ts'

/** What the content of a `format: binary` string starts with, so that it can be given and recognised as a file. */
export const FILE_MARK = 'file-content-'

/** Characters that must be escaped in a URL or a form. None separates the items of a list. */
const AWKWARD = ['&', '=', '+', '%', '?', '#', 'é', '😀', '"']

function word(random: Random, length: number, letters: string = 'abcdefghijklmnopqrstuvwxyz'): string {
  let text = ''
  while (text.length < length) text += letters[random.integer(0, letters.length - 1)]
  return text
}

function formatted(format: string, random: Random): string | undefined {
  const instant = (): string => new Date(random.integer(1e9, 2e9) * 1000).toISOString().replace('.000', '')
  if (/^date-?time$/.test(format)) return instant()
  if (format === 'date') return instant().slice(0, 10)
  if (format === 'uuid')
    return [8, 4, 4, 4, 12].map((size) => word(random, size, '0123456789abcdef')).join('-')
  if (format === 'email') return `${word(random, 5)}@example.test`
  if (/^ur[il]$/.test(format)) return `https://example.test/${word(random, 5)}`
  if (format === 'byte') return btoa(word(random, 6))
  if (format === 'binary') return FILE_MARK + word(random, 4)
  if (format === 'decimal') return `${random.integer(1, 999)}.50`
  return /^u?int(32|64)$/.test(format) ? String(random.integer(1, 99_999)) : undefined
}

const generators = new Map<string, { test: RegExp; source: RandExp | undefined }>()

function generatorOf(pattern: string): { test: RegExp; source: RandExp | undefined } {
  if (!generators.has(pattern)) {
    let source: RandExp | undefined
    try {
      // RandExp knows neither Unicode properties nor named groups.
      const plain = pattern.replace(/\\p\{N\w*\}/g, '1').replace(/\\p\{\w+\}/gi, 'a')
      source = new RandExp(plain.replace(/\(\?<\w+>/g, '('))
      source.defaultRange.subtract(32, 47)
    } catch {
      source = undefined
    }
    generators.set(pattern, { test: toRegExp(pattern), source })
  }
  return generators.get(pattern)!
}

/** `isAscii` is for a header, which cannot hold other text. */
export function sampleString(schema: Conjunction, random: Random, isAscii: boolean): string {
  const most = Math.min(Infinity, ...schema.all('maxLength'))
  const least = Math.min(most, Math.max(1, ...schema.all('minLength')))
  const length = Math.min(most, Math.max(least, 6), 20_000)
  const patterns = schema.all('pattern').map((pattern) => generatorOf(String(pattern)))
  const fits = (text: unknown): text is string =>
    typeof text === 'string' &&
    text.length >= least &&
    text.length <= most &&
    patterns.every(({ test }) => test.test(text))
  const isFile = schema.all('contentMediaType').includes('application/octet-stream')
  const special = formatted(isFile ? 'binary' : String(schema.all('format')[0]).toLowerCase(), random)
  if (fits(special)) return special
  const plain = word(random, length)
  const awkward =
    length > 3 && `${plain[0]}${random.pick(isAscii ? AWKWARD.slice(0, 6) : AWKWARD)}${plain.slice(2)}`
  const simple = [awkward, plain].find(fits)
  const source = patterns[0]?.source
  if (simple !== undefined || !source) return simple ?? plain
  for (let attempt = 0; attempt < 12; attempt++) {
    // A repetition of up to 4096 would make a text that tests nothing more.
    const spread = attempt < 6 ? 4 : length + 4
    source.max = spread
    source.randInt = (from, to) => random.integer(from, to - from > 100 ? from + spread : to)
    const text = source.gen()
    if (fits(text)) return text
  }
  return [...schema.all('example'), ...schema.all('default')].find(fits) ?? plain
}

export function sampleNumber(schema: Conjunction, random: Random, isInteger: boolean): number {
  const numbers = (keyword: string): number[] => schema.all(keyword).filter((own) => typeof own === 'number')
  const low = Math.max(...numbers('minimum'), ...numbers('exclusiveMinimum'))
  const high = Math.min(...numbers('maximum'), ...numbers('exclusiveMaximum'))
  const isLong = isInteger && schema.all('format').includes('int64') && random.chance(0.5)
  const from = Math.max(low, Math.min(isLong ? 2 ** 40 : 1, high - 100))
  const to = Math.min(high, from + 1000)
  const step = numbers('multipleOf')[0] ?? (isInteger ? 1 : to - from < 1 ? (to - from) / 4 || 1 : 0.25)
  const isTime = /^unix-?time/.test(schema.all('format')[0])
  const unit = isTime ? 1 : step
  return Number((random.integer(Math.ceil(from / unit), Math.floor(to / unit)) * unit).toPrecision(15)) + 0
}
