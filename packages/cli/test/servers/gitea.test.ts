import { failedWith } from '@restwright/core'
import { describeWith, startGitea } from '@restwright/test-services'
import { beforeAll, expect, it } from 'vitest'
import { failureOf, importing } from './support.ts'

describeWith('gitea', "Gitea's own description", () => {
  const params = { owner: '', repo: 'site' }
  const live = importing(async () => {
    const gitea = await startGitea()
    params.owner = gitea.user
    const credentials = { authorizationHeaderToken: `token ${gitea.token}` }
    return { description: `${gitea.url}/swagger.v1.json`, options: { credentials }, stop: () => gitea.stop() }
  })
  beforeAll(
    () => live.client.repository.createCurrentUserRepo({ body: { name: 'site', autoInit: true } }),
    60_000,
  )

  it('creates, reads and updates, and a write refreshes a cached list', async () => {
    const { issues } = live.client.issue
    const titles = async () => (await issues.all({ params })).map(({ title }: any) => title)
    const { number, createdAt } = await issues.create({ title: 'First' }, { params })
    expect([await titles(), createdAt]).toEqual([['First'], expect.any(Date)])
    const before = live.requests
    await titles()
    expect(live.requests).toBe(before)
    const draft = issues.edit(await issues.get(number, { params }), { params })
    draft.values.title = 'Renamed'
    expect([await draft.save(), await titles()]).toEqual([true, ['Renamed']])
  })

  it('walks every page, past the size that it caps', async () => {
    const { labels } = live.client.issue
    for (let count = 0; count < 53; count++)
      await labels.create({ name: `label ${count}`, color: '#00aabb' }, { params })
    for (const pageSize of [undefined, 100]) expect(await labels.all({ params, pageSize })).toHaveLength(53)
  }, 60_000)

  it('uploads a file', async () => {
    const { number } = await live.client.issue.issues.create({ title: 'With a file' }, { params })
    const attachment = new File(['hello'], 'a.txt')
    const made = await live.client.issue.assets.create(
      { attachment },
      { params: { ...params, index: number } },
    )
    expect([made.name, made.size]).toEqual(['a.txt', 5n])
  })

  it("reads a file by its path, and types a failure's body", async () => {
    const { repository } = live.client
    const file = { params: { ...params, filepath: 'docs/a b.md' }, body: { content: btoa('text') } }
    await repository.repoCreateFile(file)
    expect((await repository.repoGetContents({ params: file.params })).path).toBe('docs/a b.md')
    await repository.createCurrentUserRepo({ body: { name: 'empty' } })
    const error = await failureOf(repository.repoGetAllCommits({ params: { ...params, repo: 'empty' } }))
    expect([failedWith(error, live.api.repository.repoGetAllCommits, 409), error.body.message]).toEqual([
      true,
      expect.stringContaining('empty'),
    ])
  })
})
