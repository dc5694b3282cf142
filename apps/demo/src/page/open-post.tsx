import { useResource } from '@restwright/react'
import type { ReactNode } from 'react'
import { blog, type Post } from '../blog.ts'
import { Heading } from './heading.tsx'
import { PostDate } from './post-date.tsx'
import { EditPost } from './post-editors.tsx'
import { Problem } from './problem.tsx'
import { links } from './route.ts'

interface OpenPostProps {
  id: number
  editing: boolean
  onDelete: (post: Post) => void
}

export function OpenPost({ id, editing, onDelete }: OpenPostProps): ReactNode {
  const { data: post, error, refetch } = useResource(blog.posts, id)
  // Before the error, so that a failed refetch does not take away what the user has typed.
  if (post && editing) return <EditPost post={post} />
  if (error) return <Problem title="The post did not load." error={error} onRetry={refetch} />
  if (!post) return <output className="quiet">Loading the post…</output>
  return (
    <article>
      <Heading>{post.title}</Heading>
      <PostDate date={post.createdAt} />
      <p className="content">{post.content}</p>
      <div className="actions">
        <a className="button" href={links.edit(id)}>
          Edit
        </a>
        <button type="button" className="danger" onClick={() => onDelete(post)}>
          Delete
        </button>
      </div>
    </article>
  )
}
