import type { Host } from '../plugins/host.ts'
import { withoutCause } from './send.ts'

export type Unlock = () => Promise<void>

/** A coordinator's lock, held until the result is called, which may be long after the call that took it. */
export function takeLock(lock: NonNullable<Host['lock']>, name: string, isVital: boolean): Promise<Unlock> {
  return new Promise((resolve, reject) => {
    const hold = (): Promise<void> =>
      new Promise((release) => {
        resolve(() => {
          release()
          return held
        })
      })
    const held = lock(name, hold, isVital).catch((error: unknown) =>
      reject(withoutCause('the tokens cannot be renewed', error)),
    )
  })
}
