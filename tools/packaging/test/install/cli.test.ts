import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, expect, inject, it } from 'vitest'
import { compile, createApp, NEST_12, REACT, restwright } from '../support/app.ts'
import { asUser, needNode20 } from '../support/node-20.ts'

beforeEach(needNode20)

it('installs the command, and what it writes compiles and runs', async () => {
  const dependencies = { ...NEST_12, ...REACT, 'react-dom': REACT.react, '@types/react-dom': '^19' }
  const app = createApp('cli', { type: 'module', dependencies })
  cpSync(join(import.meta.dirname, '../../cli-app'), app, { recursive: true })
  await asUser(
    app,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--ignore-scripts',
    ...Object.values(inject('tarballs')),
  )
  const edit = (file: string, from: string, to: string) =>
    writeFileSync(join(app, 'src', file), readFileSync(join(app, 'src', file), 'utf8').replace(from, to))

  await restwright(app, 'import blog.yaml --out src/imported')
  await restwright(app, 'add api shop --nest --react --out src')
  await restwright(app, 'add api direct --react --out src')
  await restwright(app, 'add api untouched --nest --react --out src')
  await restwright(app, 'add resource posts --from post.json --out src')
  edit('shop.ts', '\nexport', "import { posts } from './posts.js'\n\nexport")
  edit('shop.ts', 'resources: {}', 'resources: { posts }')
  edit('shop.module.ts', 'expose: {}', "expose: { posts: ['get'] }")
  await compile(app, 'tsconfig.cli.json')

  expect(JSON.parse(await asUser(app, 'node', 'dist/written.js'))).toEqual({
    imported: { id: 1, authorId: 1 },
    throughGateway: { id: 1, title: 'First', authorId: 1, price: 500 },
    html: '<p>pending</p>',
  })
})
