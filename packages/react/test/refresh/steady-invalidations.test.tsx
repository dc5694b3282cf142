// @vitest-environment jsdom
import { act, waitFor } from '@testing-library/react'
import { expect, test } from 'vitest'
import { resourceQuery, useResource } from '../../src/index.ts'
import { setUp } from '../support/app.tsx'
import { blog } from '../support/blog.ts'

test.each(['first fetch', 'refetch'])(
  'a steady flow of writes lets a %s land, and one more follow',
  async (kind) => {
    const { render, client, hold, sent, queryClient } = setUp()
    const reads = () => sent.filter((line) => line === 'GET /posts/1').length
    const write = (title: string) => act(() => client.posts.update(1, { title }))
    if (kind === 'refetch') await queryClient.prefetchQuery(resourceQuery(client.posts, 1))
    hold('GET /posts/1')
    const result = render(() => useResource(blog.posts, 1).data?.title)
    await waitFor(() => expect(reads()).toBe(kind === 'refetch' ? 2 : 1))
    const before = reads()

    let release!: () => void
    for (const restart of [1, 2]) {
      release = hold('GET /posts/1')
      await write(`${restart}`)
      await waitFor(() => expect(reads()).toBe(before + restart))
    }
    const releaseFollowUp = hold('GET /posts/1')
    for (const title of ['3', '4', '5']) await write(title)
    expect(reads()).toBe(before + 2)

    release()
    await waitFor(() => expect(result.current).toBe('2'))
    releaseFollowUp()
    await waitFor(() => expect(result.current).toBe('5'))
    expect(reads()).toBe(before + 3)
  },
)
