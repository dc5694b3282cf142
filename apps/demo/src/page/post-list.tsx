import { useResource } from '@restwright/react'
import type { ReactNode } from 'react'
import { blog } from '../blog.ts'
import { PostDate } from './post-date.tsx'
import { Problem } from './problem.tsx'
import { links } from './route.ts'

export function PostList({ openId }: { openId: number | undefined }): ReactNode {
  const { data, error, isPending, refetch } = useResource(blog.posts)
  return (
    <nav aria-label="Posts">
      {isPending && <output className="quiet">Loading posts…</output>}
      {error && <Problem title="The posts did not load." error={error} onRetry={refetch} />}
      {data?.items.length === 0 && <p className="quiet">No posts yet.</p>}
      <ul>
        {data?.items.toReversed().map((post) => (
          <li key={post.id}>
            <a href={links.read(post.id)} aria-current={post.id === openId ? 'page' : undefined}>
              <strong>{post.title}</strong> <PostDate date={post.createdAt} />
            </a>
          </li>
        ))}
      </ul>
    </nav>
  )
}
