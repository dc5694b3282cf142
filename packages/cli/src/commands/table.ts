import { addApiCommand } from './add-api.ts'
import { addResourceCommand } from './add-resource.ts'
import type { Command } from './command.ts'
import { importCommand } from './import.ts'

export const COMMANDS: readonly Command[] = [importCommand, addResourceCommand, addApiCommand]
