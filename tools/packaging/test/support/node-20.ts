import { spawnSync } from 'node:child_process'
import { delimiter, join } from 'node:path'
import type { TestContext } from 'vitest'
import { run } from './run.ts'

// Inside a pnpm script, the workspace's own Node and tools come first on PATH.
const machinePath = (process.env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))

const folder = machinePath.find((candidate) =>
  spawnSync(join(candidate, 'node'), ['--version'], { encoding: 'utf8' }).stdout?.startsWith('v20.'),
)

// What a user's shell would hold: npm's configuration stays, and what describes the workspace goes.
const WORKSPACE_ONLY =
  /^(NODE_(PATH|OPTIONS|ENV)$|VITEST|pnpm_|npm_(?!config_)|npm_config_(local_prefix|user_agent)$)/i
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !WORKSPACE_ONLY.test(name))),
  PATH: [folder, ...machinePath].join(delimiter),
}

export const hasNode20 = folder !== undefined

/** Skips a test where the machine has no Node 20; with REQUIRE_SERVICES=1 it fails. */
export function needNode20({ skip, task }: TestContext) {
  if (hasNode20) return
  const hint = 'Node 20 was not found on PATH.'
  if (process.env.REQUIRE_SERVICES === '1') throw new Error(`REQUIRE_SERVICES=1, but ${hint}`)
  process.stderr.write(`Skipped "${task.name}": ${hint}\n`)
  skip(hint)
}

/** Runs `node`, `npm` or `npx` as a user of Node 20 would. */
export const asUser = (cwd: string, program: string, ...args: string[]) => run(program, args, cwd, env)
