# Runs odekit with the Java in JAVA_HOME, or else on the PATH. ODEKIT_OPTS holds further JVM options.
# PowerShell takes this file before odekit.cmd, through which "x^2" would arrive as x2.
$ErrorActionPreference = 'Continue'

$java = 'java'
if ($env:JAVA_HOME) { $java = [IO.Path]::Combine($env:JAVA_HOME, 'bin', 'java') }
if (-not (Get-Command $java -ErrorAction SilentlyContinue)) {
  [Console]::Error.WriteLine('odekit: Java 17 or newer is needed; put it on the PATH or set JAVA_HOME.')
  exit 1
}

# The shell script beside this file explains the options.
$options = -split ('-XX:+IgnoreUnrecognizedVMOptions -Xss16m -Xlog:disable ' +
  '-Djava.awt.headless=true -XX:-PrintWarnings -XX:+NeverActAsServerClassMachine ' +
  '-XX:+TieredCompilation -Xmn16m ' + $env:ODEKIT_OPTS)
$jars = [IO.Directory]::GetFiles([IO.Path]::Combine($PSScriptRoot, '..', 'lib'), '*.jar')
$options += '-cp', ($jars -join [IO.Path]::PathSeparator), 'org.odekit.scenarios.internal.cli.EncodedArguments'

# Each argument ends in a null character, and all travel as one word of Base64, which nothing rewrites.
$utf8 = New-Object Text.UTF8Encoding $false
$text = ''
foreach ($argument in $args) {
  foreach ($word in @($argument)) { $text += "$word" + [char]0 }
}
if ($text) { $options += [Convert]::ToBase64String($utf8.GetBytes($text)) }

# odekit reads and writes UTF-8. A host without a console has no encoding to set.
$OutputEncoding = $utf8
$earlier = [Console]::OutputEncoding
try { [Console]::OutputEncoding = $utf8 } catch { $earlier = $null }
try {
  if ($MyInvocation.ExpectingInput) { $input | & $java @options } else { & $java @options }
} finally {
  if ($earlier) { [Console]::OutputEncoding = $earlier }
}
exit $LASTEXITCODE
