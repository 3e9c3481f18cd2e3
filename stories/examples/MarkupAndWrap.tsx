import { markup, TermScreen, wordWrap } from 'react-termline';
import 'react-termline/styles.css';

const sample = markup(
  'Markup has %+bbold%-b, %+iitalic%-i and %+rreverse%-r, and colours by %c(green)name%c(), by %c(@salmon)CSS name%c() or by %c(#6cf)number%c(). Word wrap breaks at spaces, after a well-placed hyphen, and at the soft breaks of in\fter\fna\ftion\fal\fi\fsa\ftion.',
);

export default function MarkupAndWrap() {
  return (
    <TermScreen
      rows={12}
      greeting={wordWrap(sample, 36)}
      onLine={(line, { terminal }) => terminal.println(markup`%c(cyan)You typed%c() %+u${line}%-u`)}
    />
  );
}
