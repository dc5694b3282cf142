import { checkInput } from '../../model/input/check-input.ts'
import { resumeInput } from '../../pagination/page-token.ts'
import type { WireInput } from '../protocol/wire.ts'
import { assertDeclared } from './mistakes.ts'
import type { GatewayCall } from './parts.ts'

/** Checks an input as the server will. */
export function checkAsServer(call: GatewayCall, input: WireInput): unknown {
  const resumed = resumeInput(call.operation, input)
  assertDeclared(call, resumed)
  return checkInput(call.operation, call.operation.body ? resumed : { ...resumed, body: undefined })
}
