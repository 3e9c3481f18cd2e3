/** Jenkins writes data for its own pages as concealed text. Each note is `ha:` followed by Base64. */
export const JENKINS_NOTES = /^ha:[A-Za-z\d+/=:]*/;
