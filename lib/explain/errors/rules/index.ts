import type { Rule } from '../types';
import { CHANGELOG_RULES } from './changelogs';
import { CHARACTER_RULES } from './characters';
import { HABIT_RULES } from './habits';
import { NAME_RULES } from './names';
import { QUERY_RULES } from './queries';
import { RUNNING_RULES } from './running';
import { SYNTAX_RULES } from './syntax';
import { TABLE_RULES } from './tables';
import { TIME_RULES } from './time';

/** The first rule that has something to say wins, so the particular come before the general. */
export const RULES: Rule[] = [
  ...CHARACTER_RULES,
  ...HABIT_RULES,
  ...SYNTAX_RULES,
  ...CHANGELOG_RULES,
  ...TIME_RULES,
  ...RUNNING_RULES,
  ...TABLE_RULES,
  ...NAME_RULES,
  ...QUERY_RULES,
];
