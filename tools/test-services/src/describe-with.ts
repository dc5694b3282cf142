// oxlint-disable vitest/valid-title, vitest/valid-describe-callback, vitest/no-disabled-tests, vitest/expect-expect, vitest/no-conditional-tests -- this declares suites for others
import { describe, it } from 'vitest'
import { findService, installHint, type Service } from './services.ts'

/**
 * A `describe` for a suite that needs a service. Where one is missing, the suite is skipped with a line that says
 * what to install; with REQUIRE_SERVICES=1 it fails.
 *
 * @example
 * describeWith('redis', 'a shared cache', () => { … })
 */
export function describeWith(needs: Service | readonly Service[], name: string, suite: () => void): void {
  const missing = [needs].flat().filter((service) => findService(service) === undefined)
  if (missing.length === 0) {
    describe(name, suite)
    return
  }
  const hint = missing.map(installHint).join(' ')
  if (process.env.REQUIRE_SERVICES === '1') {
    it(name, () => {
      throw new Error(`REQUIRE_SERVICES=1, but ${hint}`)
    })
    return
  }
  // Not through the console: a reporter may hold back the logs of a file that does not fail.
  process.stderr.write(`Skipped "${name}": ${hint}\n`)
  describe.skip(name, suite)
}
