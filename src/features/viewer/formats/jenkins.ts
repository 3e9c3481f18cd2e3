/** Jenkins writes what its own pages need of a line as concealed text: each note is `ha:`, and then Base64. */
export const JENKINS_NOTES = /^ha:[A-Za-z\d+/=:]*/;
