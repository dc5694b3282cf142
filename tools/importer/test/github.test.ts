import { expect, it } from 'vitest'
import { checkDescription } from '../src/check-description.ts'
import { GITHUB } from '../src/project.ts'

it("imports all of GitHub's API, which compiles, loads and reads each example that fits its schema", async () => {
  const { operations, examples, faults } = await checkDescription(GITHUB)
  expect([operations > 1200, examples > 700]).toEqual([true, true])
  // The example's team lacks its required `type`. Ajv accepts it as a rule without reviewers, which would drop them.
  expect(faults).toEqual(
    ['list', 'get', 'replace'].map((name) =>
      expect.stringMatching(`^repos.environments.${name}: .*reviewers.1.reviewer.type: must be a string`),
    ),
  )
})
