import { isOptimistic, useResource } from '@restwright/react/lite'
import type { ReactNode } from 'react'
import { blog } from '../../blog.routes.ts'
import { Byline } from '../ui/byline.tsx'
import { Loading } from '../ui/loading.tsx'
import { Problem } from '../ui/problem.tsx'
import { CommentForm } from './comment-form.tsx'

export function Comments({ postId }: { postId: number }): ReactNode {
  const { data, error, isPending, refetch } = useResource(blog.comments, {
    params: { postId },
    include: ['author'],
  })
  return (
    <section className="comments" aria-labelledby="comments">
      <h3 id="comments">Comments</h3>
      {isPending && <Loading what="comments" rows={1} />}
      {error && <Problem title="The comments did not load." error={error} onAction={refetch} />}
      {data?.items.length === 0 && <p className="quiet">No comments yet.</p>}
      <ol>
        {data?.items.map((comment) => (
          <li key={comment.id} aria-busy={isOptimistic(comment)}>
            <Byline author={comment.author} date={comment.createdAt} />
            <p>{comment.text}</p>
          </li>
        ))}
      </ol>
      <CommentForm postId={postId} />
    </section>
  )
}
