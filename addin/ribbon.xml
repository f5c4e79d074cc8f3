<?xml version="1.0" encoding="UTF-8"?>
<customUI xmlns="http://schemas.microsoft.com/office/2009/07/customui">
  <ribbon>
    <tabs>
      <tab id="xlesTab" label="xles">
        <group id="xlesForecast" label="Forecast">
          <button id="xlesReport" label="Forecast Report" size="large" imageMso="ChartTypeLineInsertGallery"
                  onAction="XlesReport" screentip="Forecast Report"
                  supertip="Forecast the selected dates and values, and open the report as a new workbook. One selected cell stands for the table around it."/>
          <button id="xlesPreview" label="Preview and Adjust" size="large" imageMso="WebPagePreview"
                  onAction="XlesPreview" screentip="Preview and Adjust"
                  supertip="See the forecast of the selection in your browser, correct how it was read, choose its options, and download the report. Nothing leaves this computer."/>
          <button id="xlesSmooth" label="Exponential Smoothing" size="large" imageMso="ChartTrendline"
                  onAction="XlesSmooth" screentip="Exponential Smoothing"
                  supertip="Write the Analysis ToolPak's smoothing table as ordinary formulas, from an input range and a damping factor."/>
          <!-- The build adds a button for each workbook in the workbooks folder. -->
          <menu id="xlesTemplates" label="Templates" size="large" imageMso="FileNew" screentip="Templates"
                supertip="Open a copy of a template or of the worked examples.">
          </menu>
        </group>
        <group id="xlesSupport" label="Support">
          <button id="xlesExplain" label="Explain Error" size="large" imageMso="ErrorChecking"
                  onAction="XlesExplain" screentip="Explain Error"
                  supertip="Say why the xles formula in the active cell gives an error, and what to do."/>
          <button id="xlesHelp" label="Help" size="large" imageMso="Help"
                  onAction="XlesHelp" screentip="Help"
                  supertip="Open a guide to every xles function, with its arguments and examples."/>
          <button id="xlesSelfTest" label="Self-test" size="large" imageMso="AcceptInvitation"
                  onAction="XlesSelfTest" screentip="Self-test"
                  supertip="Calculate every xles function in this Excel, and show PASS or FAIL for each."/>
        </group>
      </tab>
    </tabs>
  </ribbon>
</customUI>
