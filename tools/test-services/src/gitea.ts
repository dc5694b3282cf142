import { execFile, type SpawnOptions } from 'node:child_process'
import { chown, realpath, writeFile } from 'node:fs/promises'
import { delimiter, dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { LOOPBACK } from './ports.ts'
import { type ScratchServer, startInScratchFolder } from './scratch-server.ts'
import { startServerProcess } from './server-process.ts'
import { requireService } from './services.ts'

export interface Gitea extends ScratchServer {
  /** The administrator's name. */
  readonly user: string
  readonly password: string
  /** The administrator's, with every scope. It is sent as a bearer token. */
  readonly token: string
}

const ADMIN = { user: 'tester', password: 'a-password-for-tests' }
const NOBODY = 65534

/**
 * Starts a Gitea with one administrator and no repositories. Its webhooks may call loopback only.
 *
 * @example
 * const gitea = await startGitea()
 * await fetch(`${gitea.url}/api/v1/user`, { headers: { authorization: `Bearer ${gitea.token}` } })
 */
export async function startGitea(): Promise<Gitea> {
  const program = await realpath(requireService('gitea'))
  let token = ''
  const server = await startInScratchFolder(async (port, folder) => {
    const file = join(folder, 'app.ini')
    await writeFile(file, configuration(port, folder))
    // It needs git, which conda-forge installs beside it.
    const PATH = [process.env.PATH, dirname(program)].join(delimiter)
    const options: Pick<SpawnOptions, 'cwd' | 'env' | 'uid' | 'gid'> = {
      cwd: folder,
      env: { PATH, HOME: folder, USER: process.env.USER },
    }
    // Gitea refuses to run as root.
    if (process.getuid?.() === 0) {
      await Promise.all([folder, file].map((path) => chown(path, NOBODY, NOBODY)))
      Object.assign(options, { uid: NOBODY, gid: NOBODY, env: { ...options.env, USER: 'nobody' } })
    }
    const run = async (command: string): Promise<string> =>
      (await promisify(execFile)(program, ['--config', file, ...command.split(' ')], options)).stdout
    await run('migrate')
    const created = await run(
      `admin user create --admin --username ${ADMIN.user} --password ${ADMIN.password} --email tester@example.com --must-change-password=false --access-token`,
    )
    token = /\b[\da-f]{40}\b/.exec(created)?.[0] ?? ''
    if (!token) throw new Error(`Gitea made no token:\n${created}`)
    const web = await startServerProcess(
      program,
      ['--config', file, 'web'],
      /Starting new Web server/,
      options,
    )
    await untilAnswering(`http://${LOOPBACK}:${port}/api/healthz`).catch(async (error: unknown) => {
      await web.kill()
      throw error
    })
    return web
  })
  return { ...server, ...ADMIN, token }
}

/** Gitea logs its last line before it binds the port. */
async function untilAnswering(url: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await (await fetch(url)).body?.cancel()
    } catch (error) {
      if (attempt === 200) throw error
      await new Promise((resolve) => setTimeout(resolve, 50))
    }
  }
}

function configuration(port: number, folder: string): string {
  return `WORK_PATH = ${folder}
[server]
HTTP_ADDR = ${LOOPBACK}
HTTP_PORT = ${port}
ROOT_URL = http://${LOOPBACK}:${port}/
DISABLE_SSH = true
OFFLINE_MODE = true
[database]
DB_TYPE = sqlite3
PATH = ${join(folder, 'gitea.db')}
[security]
INSTALL_LOCK = true
[cron.update_checker]
ENABLED = false
[webhook]
ALLOWED_HOST_LIST = loopback
`
}
