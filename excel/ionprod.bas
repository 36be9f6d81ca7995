Attribute VB_Name = "ionprod"
' The ion product of water, pKw, and the pH of plant water, as worksheet functions for 32- and
' 64-bit Excel 2010 or later. Keep the folders win32 and win64 beside the workbook. guide.md lists
' the functions and units.
'
' This module only moves values between Excel and ionprod.dll, which has all the rules. Every
' argument is Optional, so that a status function can name one that is missing.
Option Explicit

Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByRef path As Byte) As LongPtr
Private Declare PtrSafe Function ionprod_vba_call Lib "ionprod.dll" ( _
    ByRef functionName As Byte, ByVal count As Long, ByRef shapes As Long, ByVal n As Long, _
    ByRef kinds As Long, ByRef numbers As Double, ByRef texts As Byte, ByVal textLength As Long, _
    ByRef resultShape As Long, ByRef resultKinds As Long, ByRef resultNumbers As Double, _
    ByRef resultTexts As Byte, ByVal textRoom As Long) As Long

#If Win64 Then
Private Const BITS As String = "64"
#Else
Private Const BITS As String = "32"
#End If

' A cell travels as a kind and a number. A kind from 0 up is a text of that length, and the number
' is where it starts in a text that all the cells share.
Private Const KIND_NUMBER As Long = -1
Private Const KIND_ERROR As Long = -2
Private Const KIND_BLANK As Long = -3
Private Const KIND_OMITTED As Long = -4
Private Const KIND_TOO_LARGE As Long = -5
Private Const KIND_OTHER As Long = -6
Private Const MOST_CELLS As Long = 1048576
Private Const FIRST_TEXT_ROOM As Long = 512

Private Const NO_SUCH_FUNCTION As Long = -3
Private Const NO_ENTRY_POINT As Long = 453
Private Const ERROR_VALUE As Long = 2015
Private Const ERROR_NA As Long = 2042

Private loaded As Boolean

Public Function IONPROD_PKW(Optional ByVal temperature As Variant, _
        Optional ByVal pressure As Variant, Optional ByVal units As Variant) As Variant
    IONPROD_PKW = Compute("IONPROD_PKW", temperature, pressure, units)
End Function

Public Function IONPROD_PKW_TRHO(Optional ByVal temperature As Variant, _
        Optional ByVal density As Variant, Optional ByVal units As Variant) As Variant
    IONPROD_PKW_TRHO = Compute("IONPROD_PKW_TRHO", temperature, density, units)
End Function

Public Function IONPROD_PKW_SAT_T(Optional ByVal temperature As Variant, _
        Optional ByVal units As Variant) As Variant
    IONPROD_PKW_SAT_T = Compute("IONPROD_PKW_SAT_T", temperature, units)
End Function

Public Function IONPROD_PKW_SAT_P(Optional ByVal pressure As Variant, _
        Optional ByVal units As Variant) As Variant
    IONPROD_PKW_SAT_P = Compute("IONPROD_PKW_SAT_P", pressure, units)
End Function

Public Function IONPROD_PROPERTY(Optional ByVal propertyName As Variant, _
        Optional ByVal temperature As Variant, Optional ByVal pressure As Variant, _
        Optional ByVal units As Variant) As Variant
    IONPROD_PROPERTY = Compute("IONPROD_PROPERTY", propertyName, temperature, pressure, units)
End Function

Public Function IONPROD_PROPERTY_TRHO(Optional ByVal propertyName As Variant, _
        Optional ByVal temperature As Variant, Optional ByVal density As Variant, _
        Optional ByVal units As Variant) As Variant
    IONPROD_PROPERTY_TRHO = Compute("IONPROD_PROPERTY_TRHO", propertyName, temperature, density, _
        units)
End Function

Public Function IONPROD_PROPERTY_SAT_T(Optional ByVal propertyName As Variant, _
        Optional ByVal temperature As Variant, Optional ByVal units As Variant) As Variant
    IONPROD_PROPERTY_SAT_T = Compute("IONPROD_PROPERTY_SAT_T", propertyName, temperature, units)
End Function

Public Function IONPROD_PROPERTY_SAT_P(Optional ByVal propertyName As Variant, _
        Optional ByVal pressure As Variant, Optional ByVal units As Variant) As Variant
    IONPROD_PROPERTY_SAT_P = Compute("IONPROD_PROPERTY_SAT_P", propertyName, pressure, units)
End Function

Public Function IONPROD_STATUS(Optional ByVal temperature As Variant, _
        Optional ByVal pressure As Variant, Optional ByVal units As Variant, _
        Optional ByVal propertyName As Variant) As Variant
    IONPROD_STATUS = Compute("IONPROD_STATUS", temperature, pressure, units, propertyName)
End Function

Public Function IONPROD_STATUS_TRHO(Optional ByVal temperature As Variant, _
        Optional ByVal density As Variant, Optional ByVal units As Variant, _
        Optional ByVal propertyName As Variant) As Variant
    IONPROD_STATUS_TRHO = Compute("IONPROD_STATUS_TRHO", temperature, density, units, _
        propertyName)
End Function

Public Function IONPROD_STATUS_SAT_T(Optional ByVal temperature As Variant, _
        Optional ByVal units As Variant, Optional ByVal propertyName As Variant) As Variant
    IONPROD_STATUS_SAT_T = Compute("IONPROD_STATUS_SAT_T", temperature, units, propertyName)
End Function

Public Function IONPROD_STATUS_SAT_P(Optional ByVal pressure As Variant, _
        Optional ByVal units As Variant, Optional ByVal propertyName As Variant) As Variant
    IONPROD_STATUS_SAT_P = Compute("IONPROD_STATUS_SAT_P", pressure, units, propertyName)
End Function

Public Function IONPROD_PH(Optional ByVal temperature As Variant, _
        Optional ByVal pressure As Variant, Optional ByVal units As Variant, _
        Optional ByVal solutes As Variant, Optional ByVal amounts As Variant) As Variant
    IONPROD_PH = Compute("IONPROD_PH", temperature, pressure, units, solutes, amounts)
End Function

Public Function IONPROD_PH_SAT_T(Optional ByVal temperature As Variant, _
        Optional ByVal units As Variant, Optional ByVal solutes As Variant, _
        Optional ByVal amounts As Variant) As Variant
    IONPROD_PH_SAT_T = Compute("IONPROD_PH_SAT_T", temperature, units, solutes, amounts)
End Function

Public Function IONPROD_PH_SAT_P(Optional ByVal pressure As Variant, _
        Optional ByVal units As Variant, Optional ByVal solutes As Variant, _
        Optional ByVal amounts As Variant) As Variant
    IONPROD_PH_SAT_P = Compute("IONPROD_PH_SAT_P", pressure, units, solutes, amounts)
End Function

Public Function IONPROD_PH_TX(Optional ByVal temperature As Variant, _
        Optional ByVal quality As Variant, Optional ByVal units As Variant, _
        Optional ByVal solutes As Variant, Optional ByVal amounts As Variant) As Variant
    IONPROD_PH_TX = Compute("IONPROD_PH_TX", temperature, quality, units, solutes, amounts)
End Function

Public Function IONPROD_PH_PX(Optional ByVal pressure As Variant, _
        Optional ByVal quality As Variant, Optional ByVal units As Variant, _
        Optional ByVal solutes As Variant, Optional ByVal amounts As Variant) As Variant
    IONPROD_PH_PX = Compute("IONPROD_PH_PX", pressure, quality, units, solutes, amounts)
End Function

Public Function IONPROD_SOLUTION(Optional ByVal propertyName As Variant, _
        Optional ByVal temperature As Variant, Optional ByVal pressure As Variant, _
        Optional ByVal units As Variant, Optional ByVal solutes As Variant, _
        Optional ByVal amounts As Variant) As Variant
    IONPROD_SOLUTION = Compute("IONPROD_SOLUTION", propertyName, temperature, pressure, units, _
        solutes, amounts)
End Function

Public Function IONPROD_SOLUTION_SAT_T(Optional ByVal propertyName As Variant, _
        Optional ByVal temperature As Variant, Optional ByVal units As Variant, _
        Optional ByVal solutes As Variant, Optional ByVal amounts As Variant) As Variant
    IONPROD_SOLUTION_SAT_T = Compute("IONPROD_SOLUTION_SAT_T", propertyName, temperature, units, _
        solutes, amounts)
End Function

Public Function IONPROD_SOLUTION_SAT_P(Optional ByVal propertyName As Variant, _
        Optional ByVal pressure As Variant, Optional ByVal units As Variant, _
        Optional ByVal solutes As Variant, Optional ByVal amounts As Variant) As Variant
    IONPROD_SOLUTION_SAT_P = Compute("IONPROD_SOLUTION_SAT_P", propertyName, pressure, units, _
        solutes, amounts)
End Function

Public Function IONPROD_SOLUTION_TX(Optional ByVal propertyName As Variant, _
        Optional ByVal temperature As Variant, Optional ByVal quality As Variant, _
        Optional ByVal units As Variant, Optional ByVal solutes As Variant, _
        Optional ByVal amounts As Variant) As Variant
    IONPROD_SOLUTION_TX = Compute("IONPROD_SOLUTION_TX", propertyName, temperature, quality, _
        units, solutes, amounts)
End Function

Public Function IONPROD_SOLUTION_PX(Optional ByVal propertyName As Variant, _
        Optional ByVal pressure As Variant, Optional ByVal quality As Variant, _
        Optional ByVal units As Variant, Optional ByVal solutes As Variant, _
        Optional ByVal amounts As Variant) As Variant
    IONPROD_SOLUTION_PX = Compute("IONPROD_SOLUTION_PX", propertyName, pressure, quality, units, _
        solutes, amounts)
End Function

Public Function IONPROD_DOSE(Optional ByVal solute As Variant, _
        Optional ByVal propertyName As Variant, Optional ByVal target As Variant, _
        Optional ByVal temperature As Variant, Optional ByVal pressure As Variant, _
        Optional ByVal units As Variant, Optional ByVal solutes As Variant, _
        Optional ByVal amounts As Variant) As Variant
    IONPROD_DOSE = Compute("IONPROD_DOSE", solute, propertyName, target, temperature, pressure, _
        units, solutes, amounts)
End Function

Public Function IONPROD_DOSE_SAT_T(Optional ByVal solute As Variant, _
        Optional ByVal propertyName As Variant, Optional ByVal target As Variant, _
        Optional ByVal temperature As Variant, Optional ByVal units As Variant, _
        Optional ByVal solutes As Variant, Optional ByVal amounts As Variant) As Variant
    IONPROD_DOSE_SAT_T = Compute("IONPROD_DOSE_SAT_T", solute, propertyName, target, temperature, _
        units, solutes, amounts)
End Function

Public Function IONPROD_DOSE_SAT_P(Optional ByVal solute As Variant, _
        Optional ByVal propertyName As Variant, Optional ByVal target As Variant, _
        Optional ByVal pressure As Variant, Optional ByVal units As Variant, _
        Optional ByVal solutes As Variant, Optional ByVal amounts As Variant) As Variant
    IONPROD_DOSE_SAT_P = Compute("IONPROD_DOSE_SAT_P", solute, propertyName, target, pressure, _
        units, solutes, amounts)
End Function

Public Function IONPROD_DOSE_TX(Optional ByVal solute As Variant, _
        Optional ByVal propertyName As Variant, Optional ByVal target As Variant, _
        Optional ByVal temperature As Variant, Optional ByVal quality As Variant, _
        Optional ByVal units As Variant, Optional ByVal solutes As Variant, _
        Optional ByVal amounts As Variant) As Variant
    IONPROD_DOSE_TX = Compute("IONPROD_DOSE_TX", solute, propertyName, target, temperature, _
        quality, units, solutes, amounts)
End Function

Public Function IONPROD_DOSE_PX(Optional ByVal solute As Variant, _
        Optional ByVal propertyName As Variant, Optional ByVal target As Variant, _
        Optional ByVal pressure As Variant, Optional ByVal quality As Variant, _
        Optional ByVal units As Variant, Optional ByVal solutes As Variant, _
        Optional ByVal amounts As Variant) As Variant
    IONPROD_DOSE_PX = Compute("IONPROD_DOSE_PX", solute, propertyName, target, pressure, quality, _
        units, solutes, amounts)
End Function

Public Function IONPROD_SOLUTION_STATUS(Optional ByVal temperature As Variant, _
        Optional ByVal pressure As Variant, Optional ByVal units As Variant, _
        Optional ByVal solutes As Variant, Optional ByVal amounts As Variant, _
        Optional ByVal propertyName As Variant, Optional ByVal solute As Variant, _
        Optional ByVal target As Variant) As Variant
    IONPROD_SOLUTION_STATUS = Compute("IONPROD_SOLUTION_STATUS", temperature, pressure, units, _
        solutes, amounts, propertyName, solute, target)
End Function

Public Function IONPROD_SOLUTION_STATUS_SAT_T(Optional ByVal temperature As Variant, _
        Optional ByVal units As Variant, Optional ByVal solutes As Variant, _
        Optional ByVal amounts As Variant, Optional ByVal propertyName As Variant, _
        Optional ByVal solute As Variant, Optional ByVal target As Variant) As Variant
    IONPROD_SOLUTION_STATUS_SAT_T = Compute("IONPROD_SOLUTION_STATUS_SAT_T", temperature, units, _
        solutes, amounts, propertyName, solute, target)
End Function

Public Function IONPROD_SOLUTION_STATUS_SAT_P(Optional ByVal pressure As Variant, _
        Optional ByVal units As Variant, Optional ByVal solutes As Variant, _
        Optional ByVal amounts As Variant, Optional ByVal propertyName As Variant, _
        Optional ByVal solute As Variant, Optional ByVal target As Variant) As Variant
    IONPROD_SOLUTION_STATUS_SAT_P = Compute("IONPROD_SOLUTION_STATUS_SAT_P", pressure, units, _
        solutes, amounts, propertyName, solute, target)
End Function

Public Function IONPROD_SOLUTION_STATUS_TX(Optional ByVal temperature As Variant, _
        Optional ByVal quality As Variant, Optional ByVal units As Variant, _
        Optional ByVal solutes As Variant, Optional ByVal amounts As Variant, _
        Optional ByVal propertyName As Variant, Optional ByVal solute As Variant, _
        Optional ByVal target As Variant) As Variant
    IONPROD_SOLUTION_STATUS_TX = Compute("IONPROD_SOLUTION_STATUS_TX", temperature, quality, _
        units, solutes, amounts, propertyName, solute, target)
End Function

Public Function IONPROD_SOLUTION_STATUS_PX(Optional ByVal pressure As Variant, _
        Optional ByVal quality As Variant, Optional ByVal units As Variant, _
        Optional ByVal solutes As Variant, Optional ByVal amounts As Variant, _
        Optional ByVal propertyName As Variant, Optional ByVal solute As Variant, _
        Optional ByVal target As Variant) As Variant
    IONPROD_SOLUTION_STATUS_PX = Compute("IONPROD_SOLUTION_STATUS_PX", pressure, quality, units, _
        solutes, amounts, propertyName, solute, target)
End Function

Public Function IONPROD_INFER(Optional ByVal propertyName As Variant, _
        Optional ByVal baseName As Variant, Optional ByVal temperature As Variant, _
        Optional ByVal pressure As Variant, Optional ByVal units As Variant, _
        Optional ByVal solutes As Variant, Optional ByVal amounts As Variant, _
        Optional ByVal impurity As Variant) As Variant
    IONPROD_INFER = Compute("IONPROD_INFER", propertyName, baseName, temperature, pressure, units, _
        solutes, amounts, impurity)
End Function

Public Function IONPROD_INFER_SAT_T(Optional ByVal propertyName As Variant, _
        Optional ByVal baseName As Variant, Optional ByVal temperature As Variant, _
        Optional ByVal units As Variant, Optional ByVal solutes As Variant, _
        Optional ByVal amounts As Variant, Optional ByVal impurity As Variant) As Variant
    IONPROD_INFER_SAT_T = Compute("IONPROD_INFER_SAT_T", propertyName, baseName, temperature, _
        units, solutes, amounts, impurity)
End Function

Public Function IONPROD_INFER_SAT_P(Optional ByVal propertyName As Variant, _
        Optional ByVal baseName As Variant, Optional ByVal pressure As Variant, _
        Optional ByVal units As Variant, Optional ByVal solutes As Variant, _
        Optional ByVal amounts As Variant, Optional ByVal impurity As Variant) As Variant
    IONPROD_INFER_SAT_P = Compute("IONPROD_INFER_SAT_P", propertyName, baseName, pressure, units, _
        solutes, amounts, impurity)
End Function

Public Function IONPROD_INFER_STATUS(Optional ByVal baseName As Variant, _
        Optional ByVal temperature As Variant, Optional ByVal pressure As Variant, _
        Optional ByVal units As Variant, Optional ByVal solutes As Variant, _
        Optional ByVal amounts As Variant, Optional ByVal impurity As Variant) As Variant
    IONPROD_INFER_STATUS = Compute("IONPROD_INFER_STATUS", baseName, temperature, pressure, units, _
        solutes, amounts, impurity)
End Function

Public Function IONPROD_INFER_STATUS_SAT_T(Optional ByVal baseName As Variant, _
        Optional ByVal temperature As Variant, Optional ByVal units As Variant, _
        Optional ByVal solutes As Variant, Optional ByVal amounts As Variant, _
        Optional ByVal impurity As Variant) As Variant
    IONPROD_INFER_STATUS_SAT_T = Compute("IONPROD_INFER_STATUS_SAT_T", baseName, temperature, _
        units, solutes, amounts, impurity)
End Function

Public Function IONPROD_INFER_STATUS_SAT_P(Optional ByVal baseName As Variant, _
        Optional ByVal pressure As Variant, Optional ByVal units As Variant, _
        Optional ByVal solutes As Variant, Optional ByVal amounts As Variant, _
        Optional ByVal impurity As Variant) As Variant
    IONPROD_INFER_STATUS_SAT_P = Compute("IONPROD_INFER_STATUS_SAT_P", baseName, pressure, units, _
        solutes, amounts, impurity)
End Function

' Packs the arguments, and unpacks the result. One call to the library serves whole ranges.
Private Function Compute(ByVal functionName As String, ParamArray arguments() As Variant) As Variant
    Dim items() As Variant, shapes() As Long, kinds() As Long, numbers() As Double, texts() As String
    Dim resultShape() As Long, resultKinds() As Long, resultNumbers() As Double
    Dim nameBytes() As Byte, textBytes() As Byte, resultBytes() As Byte
    Dim height As Long, breadth As Long, n As Long, textLength As Long, room As Long, needed As Long
    Dim i As Long, k As Long
    Dim readable As Boolean
    Dim cause As String, resultText As String

    cause = LoadProblem()
    If cause <> "" Then
        Compute = Unavailable(functionName, cause)
        Exit Function
    End If

    ReDim shapes(0 To 2 * UBound(arguments) + 1)
    For i = 0 To UBound(arguments)
        If IsMissing(arguments(i)) Then
            readable = Flatten(Null, items, height, breadth)
        Else
            readable = Flatten(arguments(i), items, height, breadth)
        End If
        shapes(2 * i) = height
        shapes(2 * i + 1) = breadth
        ReDim Preserve kinds(0 To n + UBound(items))
        ReDim Preserve numbers(0 To n + UBound(items))
        ReDim Preserve texts(0 To n + UBound(items))
        For k = 0 To UBound(items)
            kinds(n) = KindOf(items(k))
            If Not readable Then
                kinds(n) = KIND_TOO_LARGE
            ElseIf kinds(n) = KIND_NUMBER Then
                numbers(n) = items(k)
            ElseIf kinds(n) = KIND_ERROR Then
                numbers(n) = CLng(items(k))
            ElseIf kinds(n) >= 0 Then
                texts(n) = items(k)
                numbers(n) = textLength
                textLength = textLength + kinds(n)
            End If
            n = n + 1
        Next k
    Next i

    ' A String in a Declare would be turned into ANSI, so a text travels as its own bytes.
    nameBytes = CStr(functionName & ChrW(0))
    textBytes = CStr(Join(texts, "") & ChrW(0))
    ReDim resultShape(0 To 1), resultKinds(0 To n - 1), resultNumbers(0 To n - 1)
    needed = FIRST_TEXT_ROOM
    On Error GoTo Failed
    Do
        room = needed
        ReDim resultBytes(0 To 2 * room - 1)
        needed = ionprod_vba_call(nameBytes(0), UBound(arguments) + 1, shapes(0), n, kinds(0), _
            numbers(0), textBytes(0), textLength, resultShape(0), resultKinds(0), _
            resultNumbers(0), resultBytes(0), room)
    Loop While needed > room
    If needed >= 0 Then
        resultText = resultBytes
        Compute = Unpacked(resultShape(0), resultShape(1), resultKinds, resultNumbers, resultText)
        Exit Function
    End If

Failed:
    If needed = NO_SUCH_FUNCTION Or Err.Number = NO_ENTRY_POINT Then
        Compute = Unavailable(functionName, "the ionprod.dll that Excel has loaded is older " & _
            "than this module: replace every copy of it, and restart Excel")
    Else
        Compute = CVErr(ERROR_VALUE)
    End If
End Function

' What a function gives while the library cannot be called.
Private Function Unavailable(ByVal functionName As String, ByVal cause As String) As Variant
    If InStr(functionName, "STATUS") > 0 Then
        Unavailable = cause
    Else
        Unavailable = CVErr(ERROR_NA)
    End If
End Function

' Loads the DLL by its full path, after which Windows knows it by the name in the Declare lines.
' Returns "" if it is loaded.
Private Function LoadProblem() As String
    Dim inFolder As String, beside As String

    If loaded Then Exit Function
    inFolder = ThisWorkbook.Path & "\win" & BITS & "\ionprod.dll"
    beside = ThisWorkbook.Path & "\ionprod.dll"
    If ThisWorkbook.Path = "" Then
        LoadProblem = "save the workbook first, beside the folder win" & BITS & " that holds ionprod.dll"
        Exit Function
    End If
    loaded = TryLoad(inFolder)
    If Not loaded Then loaded = TryLoad(beside)
    If Not loaded Then
        LoadProblem = "cannot load the " & BITS & "-bit ionprod.dll: looked for " & inFolder & " and " & beside
    End If
End Function

Private Function TryLoad(ByVal path As String) As Boolean
    Dim pathBytes() As Byte

    pathBytes = path & ChrW(0)
    TryLoad = LoadLibraryW(pathBytes(0)) <> 0
End Function

' The cells of a range, an array or a single value, row after row, and their shape. Returns False
' for a range that is too large to read.
Private Function Flatten(ByVal source As Variant, ByRef items() As Variant, ByRef height As Long, _
        ByRef breadth As Long) As Boolean
    Dim area As Object
    Dim content As Variant
    Dim i As Long

    Flatten = True
    If IsObject(source) Then
        Set area = source
        ' Value2 would drop all but the first of several areas.
        If area.Areas.Count > 1 Or CDbl(area.Rows.Count) * area.Columns.Count > MOST_CELLS Then
            Flatten = False
        Else
            content = area.Value2
        End If
    Else
        content = source
    End If
    height = 1
    breadth = 1
    If Not IsArray(content) Then
        ReDim items(0 To 0)
        items(0) = content
    ElseIf HasTwoDimensions(content) Then
        height = UBound(content, 1) - LBound(content, 1) + 1
        breadth = UBound(content, 2) - LBound(content, 2) + 1
        ReDim items(0 To height * breadth - 1)
        For i = 0 To UBound(items)
            items(i) = content(LBound(content, 1) + i \ breadth, LBound(content, 2) + (i Mod breadth))
        Next i
    Else
        breadth = UBound(content) - LBound(content) + 1
        ReDim items(0 To breadth - 1)
        For i = 0 To UBound(items)
            items(i) = content(LBound(content) + i)
        Next i
    End If
End Function

Private Function HasTwoDimensions(ByRef content As Variant) As Boolean
    On Error GoTo OneDimension
    HasTwoDimensions = UBound(content, 2) >= LBound(content, 2)
OneDimension:
End Function

Private Function KindOf(ByRef item As Variant) As Long
    Select Case VarType(item)
        Case vbDouble, vbSingle, vbInteger, vbLong, vbCurrency
            KindOf = KIND_NUMBER
        Case vbString
            KindOf = Len(item)
        Case vbError
            KindOf = KIND_ERROR
        Case vbEmpty
            KindOf = KIND_BLANK
        Case vbNull
            KindOf = KIND_OMITTED
        Case Else
            KindOf = KIND_OTHER
    End Select
End Function

' A single value, or an array of them.
Private Function Unpacked(ByVal height As Long, ByVal breadth As Long, ByRef kinds() As Long, _
        ByRef numbers() As Double, ByRef sharedText As String) As Variant
    Dim result() As Variant, item As Variant
    Dim i As Long

    ReDim result(1 To height, 1 To breadth)
    For i = 0 To height * breadth - 1
        If kinds(i) = KIND_NUMBER Then
            item = numbers(i)
        ElseIf kinds(i) = KIND_ERROR Then
            item = CVErr(CLng(numbers(i)))
        Else
            item = Mid$(sharedText, CLng(numbers(i)) + 1, kinds(i))
        End If
        result(i \ breadth + 1, (i Mod breadth) + 1) = item
    Next i
    If height * breadth = 1 Then
        Unpacked = item
    Else
        Unpacked = result
    End If
End Function
