import { spawnSync } from 'node:child_process'
import { accessSync, constants, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const fromDebian = (packages: string): string => `on Debian: apt-get install ${packages}`
const fromCondaForge = (name: string): string =>
  `micromamba create -p DIR -c conda-forge ${name}, and put DIR/bin on the PATH`

const SERVICES = {
  gitea: { install: fromCondaForge('gitea'), find: () => onPath('gitea')[0] },
  meilisearch: { install: fromCondaForge('meilisearch'), find: () => onPath('meilisearch')[0] },
  redis: { install: fromDebian('redis-server'), find: () => onPath('redis-server')[0] },
  openssl: { install: fromDebian('openssl'), find: () => onPath('openssl')[0] },
  httpbin: { install: fromDebian('python3-httpbin'), find: () => pythonWith('httpbin') },
  django: {
    install: fromDebian('python3-djangorestframework-spectacular python3-django-filters'),
    find: () => pythonWith('rest_framework', 'django_filters', 'drf_spectacular'),
  },
  fastapi: {
    install: fromDebian('python3-fastapi python3-uvicorn python3-multipart'),
    find: () => pythonWith('fastapi', 'uvicorn', 'multipart'),
  },
  // Debian keeps it in a folder that only root has on the PATH.
  nginx: {
    install: fromDebian('nginx-light'),
    find: () => onPath('nginx')[0] ?? ['/usr/sbin/nginx'].find(isProgram),
  },
  chromium: {
    install: fromDebian('chromium'),
    find: () => ['chromium', 'chromium-browser', 'google-chrome'].flatMap(onPath)[0],
  },
}

export type Service = keyof typeof SERVICES

/** The program that runs a service, or `undefined` where it is not installed. */
export function findService(service: Service): string | undefined {
  return SERVICES[service].find()
}

export function requireService(service: Service): string {
  const program = findService(service)
  if (program === undefined) throw new Error(installHint(service))
  return program
}

export function installHint(service: Service): string {
  return `${service} was not found. Install it (${SERVICES[service].install}).`
}

function onPath(name: string): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  return folders.map((folder) => join(folder, name)).filter(isProgram)
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK)
    return statSync(file).isFile()
  } catch {
    return false
  }
}

function pythonWith(...modules: string[]): string | undefined {
  const check = 'import importlib.util, sys; sys.exit(not all(map(importlib.util.find_spec, sys.argv[1:])))'
  return ['/usr/bin/python3', ...onPath('python3')].find(
    (python) => spawnSync(python, ['-c', check, ...modules], { stdio: 'ignore' }).status === 0,
  )
}
