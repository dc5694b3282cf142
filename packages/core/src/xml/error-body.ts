import { isObject, toArray } from '../util/data/objects.ts'

/** Spells a refusal as JSON APIs do, which is where its code, message and field errors are looked for. */
export function toErrorBody(root: string, value: unknown): unknown {
  const body = plain(root, value)
  if (Array.isArray(body)) return { errors: body }
  return isObject(body) ? body : { message: body }
}

function plain(name: string, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => plain('', item))
  if (!isObject(value)) return value
  const entries = Object.entries(value)
  const [only, ...others] = entries.filter(([key]) => !key.startsWith('@'))
  // `i` is the name of an array's item in RFC 9457, appendix B.
  const wrapsList = only && others.length === 0 && (only[0] === 'i' || name === `${only[0]}s`)
  if (wrapsList && (name !== '' || entries.length === 1)) return plain('', toArray(only[1]))
  return Object.fromEntries(
    entries.map(([key, child]) => {
      const bare = key === '#text' ? 'message' : key.replace(/^@/, '')
      return [Object.hasOwn(value, bare) ? key : bare, plain(key, child)]
    }),
  )
}
