import type { Operation } from '../../model/operation.ts'
import { isPlainObject } from '../../util/data/objects.ts'

/**
 * In a stream that has both text and JSON, the text `12` has been parsed as a number. Returns the frame with that
 * text, if only so it fits its schema. `json` is `{"data":…}` around the text as it came.
 */
export async function withDataAsText(
  { response }: Operation,
  frame: unknown,
  json: string,
): Promise<unknown> {
  if (!response || !isPlainObject(frame) || typeof frame.data === 'string') return frame
  const fits = async (value: unknown): Promise<boolean> =>
    !(await response['~standard'].validate(value)).issues
  if (await fits(frame)) return frame
  const asText = { ...frame, data: json.slice('{"data":'.length, -1) }
  return (await fits(asText)) ? asText : frame
}
