import { symlinkSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { loadDescription } from '../../src/load/load-description.ts'
import { answering, cli, contents, described, project, serve } from '../support/project.ts'

const to = ($ref: string) => ({ $ref })
const named = (name: string) => to(`#/components/schemas/${name}`)
const using = ($ref: string) => described({ '/a': answering(to($ref)) })

describe('many files', () => {
  it('become one document whose schemas keep their names', async () => {
    project({
      'api.json': described(
        { '/pets': to('paths/pets.json') },
        { components: { schemas: { Owner: to('models/person.json'), Tag: { type: 'string' } } } },
      ),
      'paths/pets.json': answering(to('../models/all.json#/Pet')),
      'models/all.json': {
        Pet: {
          properties: {
            example: to('#/Tag'),
            owner: to('person.json'),
            toy: to('soft%20toy.json'),
            tag: to('../api.json#/components/schemas/Tag'),
          },
          example: to('nowhere'),
        },
        Tag: { type: 'integer' },
      },
      'models/person.json': { properties: { pet: to('all.json#/Pet') } },
      'models/soft toy.json': { type: 'boolean' },
    })
    const { document } = await loadDescription('api.json')
    expect(document.paths).toEqual({ '/pets': answering(named('Pet')) })
    expect(document.components).toEqual({
      schemas: {
        Owner: { properties: { pet: named('Pet') } },
        Pet: {
          properties: {
            example: named('Tag_2'),
            owner: named('Owner'),
            toy: named('soft toy'),
            tag: named('Tag'),
          },
          example: to('nowhere'),
        },
        Tag: { type: 'string' },
        Tag_2: { type: 'integer' },
        'soft toy': { type: 'boolean' },
      },
    })
  })

  it('may hold whole sections, and text', async () => {
    project({
      'api.json': described(to('paths/index.json'), {
        info: { description: to('about.md') },
        components: { schemas: to('schemas/index.json') },
      }),
      'about.md': '# About: us',
      'paths/index.json': { '/a': { ...to('a.json'), summary: 'Ours' } },
      'paths/a.json': answering(to('../schemas/pet.json')),
      'schemas/index.json': { Animal: to('pet.json'), Pets: { items: to('#/Animal') } },
      'schemas/pet.json': { type: 'object' },
    })
    const { document } = await loadDescription('api.json')
    expect(document).toMatchObject({
      info: { description: '# About: us' },
      paths: { '/a': { summary: 'Ours', ...answering(named('Animal')) } },
    })
    expect(document.components).toEqual({
      schemas: { Animal: { type: 'object' }, Pets: { items: named('Animal') } },
    })
  })

  it('are not needed for a schema that is known by its $id', async () => {
    const components = { schemas: { Pet: { $id: 'urn:shop:pet' } } }
    project({ 'api.json': { ...using('urn:shop:pet'), components } })
    expect((await loadDescription('api.json')).document.paths).toEqual({ '/a': answering(named('Pet')) })
  })

  it.each([
    [using('none.json'), /api\.json:\d+:\d+: cannot follow the \$ref "none.json": there is no such file/],
    [using('b.json#/None'), 'it points to nothing in b.json'],
    [using('broken.json'), 'broken.json:1:6: invalid JSON'],
    [described({ '/a': to('b.json#/Loop') }), 'it leads back to itself'],
  ])('name the reference that fails, %#', async (api, message) => {
    project({ 'api.json': api, 'b.json': { Loop: to('#/Loop') }, 'broken.json': '{"a":' })
    await expect(loadDescription('api.json')).rejects.toThrow(message)
  })

  it.each(['../api-other/pet.json', 'link.json', 'linked/pet.json'])(
    'need a flag to leave the folder by %s',
    async (path) => {
      project({ 'api/api.json': using(path), 'api-other/pet.json': { type: 'object' } })
      symlinkSync('../api-other/pet.json', 'api/link.json')
      symlinkSync('../api-other', 'api/linked')
      await expect(loadDescription('api/api.json')).rejects.toThrow('--allow-outside-refs')
      expect((await loadDescription('api/api.json', { allowOutsideRefs: true })).document.components).toEqual(
        { schemas: { pet: { type: 'object' } } },
      )
    },
  )
})

describe('a URL', () => {
  it('is followed from a file only with a flag', async () => {
    const { url, requests } = await serve((_, response) => response.end('type: object'))
    project({ 'api.json': using(`${url}/pet.yaml`) })
    await expect(loadDescription('api.json')).rejects.toThrow('--allow-remote-refs')
    expect(requests).toEqual([])
    expect((await loadDescription('api.json', { allowRemoteRefs: true })).document.components).toEqual({
      schemas: { pet: { type: 'object' } },
    })
  })

  it('may not refer to a local file', async () => {
    const folder = project({ 'pet.json': {} })
    const { url } = await serve((_, response) =>
      response.end(JSON.stringify(using(`file://${folder}/pet.json`))),
    )
    await expect(loadDescription(url, { allowRemoteRefs: true, allowOutsideRefs: true })).rejects.toThrow(
      'only to the web',
    )
  })

  it('gets its credentials, which reach no other origin, message or file', async () => {
    project()
    const other = await serve((_, response) => response.end('type: object'))
    const own = await serve((request, response) => {
      if (request.url === '/pet.yaml') response.writeHead(302, { location: other.url })
      response.end(JSON.stringify(using('pet.yaml')))
    })
    const args = [
      'import',
      `${own.url.replace('//', '//me:SECRET@')}/api.json?key=SECRET`,
      '-o',
      'out',
      '-H',
      'X-Key: SECRET',
    ]
    const [refused, allowed] = [await cli(...args), await cli(...args, '--allow-remote-refs')]
    expect([refused.code, allowed.code]).toEqual([1, 0])
    expect(own.requests[0].url).toBe('/api.json?key=SECRET')
    expect(own.requests[1].headers).toMatchObject({
      'x-key': 'SECRET',
      authorization: `Basic ${btoa('me:SECRET')}`,
    })
    expect(other.requests.map(({ headers }) => [headers['x-key'], headers.authorization])).toEqual([
      [undefined, undefined],
    ])
    expect(JSON.stringify([refused, allowed, contents('out')])).not.toContain('SECRET')
  })

  it('fails without showing a secret', async () => {
    project()
    const { url } = await serve((request, response) =>
      request.url!.startsWith('/cut') ? response.destroy() : response.writeHead(401).end('SECRET'),
    )
    const failures = [
      [`${url}/?key=SECRET`],
      [`${url}/cut?key=SECRET`],
      ['http://me:SECRET@['],
      ['api.json?key=SECRET'],
      [url, '-H', 'SECRET'],
      [url, '-H', 'A: SECRET\nB'],
    ]
    const results = await Promise.all(failures.map((args) => cli('import', ...args, '-o', 'out')))
    expect(results.map(({ code }) => code)).toEqual(failures.map(() => 1))
    expect(results[0].output).toContain('the server answered 401; send credentials with --header')
    expect(JSON.stringify(results)).not.toContain('SECRET')
  })
})
