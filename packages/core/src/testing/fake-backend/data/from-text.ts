import type { Schema } from '../../../schema/schema.ts'
import { readNow } from '../../api-form/readings.ts'
import { asJson } from '../../api-form/wire-form.ts'

/** A URL and a form carry only text. Gives the value that the text stands for in this field. */
export function fromText(schema: Schema, text: unknown): unknown {
  if (typeof text !== 'string') return text
  const forms: unknown[] = [text, [text]]
  if (text === '') forms.push(null)
  if (/^-?\d+$/.test(text)) forms.unshift(asJson(BigInt(text)))
  else if (/^-?\d*\.\d+$/.test(text)) forms.push(Number(text))
  if (text === 'true' || text === 'false') forms.unshift(text === 'true')
  const fits = (form: unknown): boolean => !readNow(schema, form).issues
  // Where text and a number both fit, "007" must stay as it is.
  if (!/^(true|false)$/.test(text) && fits(text)) return text
  const index = forms.findIndex(fits)
  return index === -1 ? text : forms[index]
}
