import type { BodyFormat } from '../http/codec.ts'
import { stringifyJson } from '../http/json.ts'
import type { WireBody } from '../http/transport.ts'
import type { MaybePromise } from '../http/values.ts'

export interface EncodedBody {
  readonly body: WireBody
  readonly contentType: string
}

export function encodeBody(value: unknown, _format: BodyFormat | undefined): MaybePromise<EncodedBody> {
  return { body: stringifyJson(value), contentType: 'application/json' }
}
