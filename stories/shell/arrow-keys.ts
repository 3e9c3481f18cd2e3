/** The index that an arrow key, Home or End moves to in a list that wraps around. Other keys give `undefined`. */
export function indexAfterKey(key: string, index: number, length: number, direction: 'row' | 'column') {
  const [previous, next] = direction === 'row' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
  if (key === previous) return (index + length - 1) % length;
  if (key === next) return (index + 1) % length;
  if (key === 'Home') return 0;
  return key === 'End' ? length - 1 : undefined;
}
