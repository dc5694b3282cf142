// The same hooks, but for the one that would bring the code of optimistic changes along.
export * from './index.ts'
export { useResourceMutation } from './hooks/use-lite-resource-mutation.ts'
export { optimistic } from './optimistic/feature.ts'
