import { checkInput } from '../../model/input/check-input.ts'
import type { Operation } from '../../model/operation.ts'
import { resumeInput } from '../../pagination/page-token.ts'
import type { WireInput } from '../protocol/wire.ts'
import { assertDeclared } from './mistakes.ts'

/** Checks an input as the server will. */
export function checkAsServer(operation: Operation, input: WireInput): unknown {
  const resumed = resumeInput(operation, input)
  assertDeclared(operation, resumed)
  return checkInput(operation, resumed)
}
