import type { DirectRunner } from '../pipeline/direct-runner.ts'
import { WebhookError } from './webhook-error.ts'

/** A timer with a longer delay fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1

/** Makes `$close()` wait for a delivery until the result is called, or until the delivery counts as hung. */
export function keepOpen(runner: DirectRunner, place: string, expiresAt: number): () => void {
  let end!: () => void
  const ended = new Promise<void>((resolve) => (end = resolve))
  async function untilEnded(): Promise<void> {
    const left = expiresAt - Date.now()
    if (left <= 0) return
    const timer = setTimeout(end, Math.min(left, LONGEST_DELAY))
    // A handler that waits for nothing must not keep the process alive.
    ;(timer as { unref?: () => void }).unref?.()
    await ended
    clearTimeout(timer)
  }
  try {
    const release = runner.keepOpen(untilEnded)
    return () => {
      release()
      end()
    }
  } catch (cause) {
    throw new WebhookError(
      'client',
      `${place}: the client could not invalidate or run a handler, since it is closed`,
      { cause },
    )
  }
}
