import { ORIGIN_HEADER } from '../../protocol/live-wire.ts'
import type { GatewayRequest } from '../read-input.ts'

/** What a request calls itself. It goes on to other instances, so anything but a short plain name is ignored. */
export function originOf({ headers }: Pick<GatewayRequest, 'headers'>): string | undefined {
  if (headers[ORIGIN_HEADER] === undefined) return undefined
  return /^[\w-]{16,64}(\.\d{1,15})?$/.exec(headers[ORIGIN_HEADER].toString())?.[0]
}

/** The number of a write, if this tab made it. A tab's name is sent to no one, so no one can write under it. */
export function ownWrite(tab: string | undefined, origin: string | undefined): number | undefined {
  const [writer, number] = origin?.split('.') ?? []
  return writer === tab && number !== undefined ? Number(number) : undefined
}
